package dev.taut.algorithms.auto;

import dev.taut.algorithms.sqp.LocalSearch;
import dev.taut.algorithms.sqp.Scale;
import dev.taut.algorithms.surrogate.Campaign;
import dev.taut.api.Algorithm;
import dev.taut.api.Progress;
import dev.taut.api.Search;
import dev.taut.api.Setting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The default solver. */
public final class Auto extends Algorithm {
  /** Where slopes come from. */
  enum Derivatives {
    EXACT,
    DIFFERENCES
  }

  private static final Setting<Derivatives> DERIVATIVES =
      Setting.choice(
          "derivatives",
          Derivatives.EXACT,
          "Whether slopes come from the formulas where they can, or always from finite differences.");
  private static final Setting<Double> PATIENCE =
      Setting.number(
              "patience",
              1,
              "Without a budget: a factor on how long it searches in vain before it stops.")
          .between(0.001, 1e6);
  private static final Setting<Integer> BATCH =
      Setting.integer(
              "batch",
              Campaign.USUAL_BATCH,
              "With simulations: how many designs are evaluated at once. Raise it to the number of workers.")
          .between(1, 1000);

  /** Past this many variables, or entries of the Jacobian, a dense descent is too slow. */
  private static final int MOST_VARIABLES = 400;

  private static final int MOST_SLOPES = 1_000_000;
  private static final int BLOCK = 60;

  /** Descents pay for their arithmetic too, or they would take all the time of a cheap problem. */
  private static final long WORK_PER_EVALUATION = 150_000;

  @Override
  public List<Setting<?>> settings() {
    return List.of(DERIVATIVES, PATIENCE, BATCH);
  }

  @Override
  public OptionalLong defaultEvaluations() {
    return OptionalLong.empty();
  }

  @Override
  public void run(Search search) {
    List<Scale> scales = Scale.of(problem());
    if (scales.isEmpty()) {
      search.sample(1);
      search.conclude("every variable is fixed, so there is only one design");
      return;
    }
    if (problem().isSimulated()) {
      double patience = progress().hasBudget() ? Double.POSITIVE_INFINITY : setting(PATIENCE);
      new Campaign(search, problem(), random(), setting(BATCH), patience).run();
      return;
    }
    LocalSearch local =
        new LocalSearch(search, problem(), setting(DERIVATIVES) == Derivatives.EXACT);
    int widest =
        Math.max(1, Math.min(MOST_VARIABLES, MOST_SLOPES / (1 + problem().constraints().size())));
    Basins basins = new Basins(local, scales, search.optimaWanted().orElse(1), widest);
    try {
      explore(search, portfolio(search, local, basins, scales, widest), basins, local);
    } finally {
      search.reportOptima(search.optimaWanted().isPresent() ? basins.optima() : List.of());
    }
  }

  /** Most problems fall to a few descents, so the slower tactics start late. */
  private Portfolio portfolio(
      Search search, LocalSearch local, Basins basins, List<Scale> scales, int widest) {
    int size = scales.size();
    boolean wantsMany = search.optimaWanted().orElse(1) > 1;
    Portfolio portfolio = new Portfolio();
    if (size > widest) {
      portfolio.add(
          new Blocks(search, local, basins, scales, Math.min(BLOCK, widest), random()), 20, 0);
    } else {
      portfolio.add(new FreshStarts(search, problem(), basins, random()), 1, 0);
      if (scales.stream().anyMatch(Scale::isDiscrete)) {
        portfolio.add(new Neighbours(search, basins, scales, random()), 1, 1);
      }
      portfolio.add(new Hops(search, basins, scales, random()), 1, 2 * size);
    }
    portfolio.add(
        new Evolution(search, problem(), basins, scales, random()),
        wantsMany ? 0.2 : 2,
        100 * size);
    return portfolio;
  }

  private void explore(Search search, Portfolio portfolio, Basins basins, LocalSearch local) {
    Progress progress = progress();
    Patience patience =
        new Patience(setting(PATIENCE), problem().dimension(), search.optimaWanted().orElse(1));
    while (search.isRunning()) {
      if (portfolio.takeTurn(
          () -> progress.evaluations() + local.work() / WORK_PER_EVALUATION, basins::gains)) {
        patience.noteGain(progress.evaluations(), local.work(), basins.descents());
      }
      Optional<String> reason =
          progress.hasBudget()
              ? Optional.empty()
              : patience.reasonToStop(progress.evaluations(), local.work(), basins.descents());
      if (reason.isPresent()) {
        search.conclude(reason.get());
        return;
      }
    }
  }
}
