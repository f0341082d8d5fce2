package dev.taut.ui.run.whatif;

import dev.taut.engine.BadInput;
import dev.taut.engine.explain.Undefined;
import dev.taut.engine.problem.CompiledProblem;
import dev.taut.engine.problem.Trial;
import dev.taut.engine.result.Sheet;
import dev.taut.engine.result.Sheets;
import dev.taut.engine.result.Status;
import dev.taut.engine.simulated.Stages;
import dev.taut.model.flat.FlatProblem;
import dev.taut.model.flat.Formula;
import dev.taut.model.flat.Label;
import dev.taut.simulation.Lab;
import dev.taut.simulation.Reading;
import dev.taut.simulation.SimulationError;
import dev.taut.simulation.WorkFolder;
import dev.taut.simulation.plan.Order;
import dev.taut.ui.markers.Stamp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Works out designs with the outputs that a problem's journal has. It can start no program. */
final class Recall {
  private final Path file;

  private final Stages stages;
  private final List<Stamp> files;
  private Optional<Stamp> journalRead = Optional.empty();
  private Function<Order, Optional<Reading>> journal = order -> Optional.empty();

  /**
   * A design as far as it is known.
   *
   * @param pending the quantities that lack a simulation
   * @param remark why something is missing, or nothing
   */
  record Known(Sheet design, Set<Label> pending, String remark) {}

  Recall(CompiledProblem problem) {

    file = problem.source().path();
    stages = new Stages(problem);
    files = Stamp.beside(file, problem.files().keySet().stream());
  }

  boolean isCurrent() {
    return files.stream().allMatch(Stamp::holds);
  }

  /** Reads the journal if it has changed, and returns whether it had. */
  boolean catchUp() throws BadInput {
    Optional<Stamp> now = Optional.of(Stamp.of(WorkFolder.of(file).resolve(Lab.JOURNAL)));
    if (now.equals(journalRead)) {
      return false;
    }
    try {
      journal = Lab.recall(WorkFolder.of(file));
    } catch (SimulationError e) {
      throw BadInput.of(file, e);
    }
    journalRead = now;
    return true;
  }

  Known at(FlatProblem flat, Trial trial) throws BadInput {
    List<String> remarks = new ArrayList<>();
    double[] values =
        withOutputs(
            trial.sheet().variables().stream().mapToDouble(Sheet.Choice::value).toArray(), remarks);
    Sheet design = Sheets.at(flat, values);
    BitSet waiting = flat.termsDependingOn(place -> Double.isNaN(values[place]));
    if (design.isPartial() && remarks.isEmpty()) {
      remarks.add("A value that a template or a command needs is undefined at this design.");
    } else if (!design.isPartial() && design.status() == Status.FAILED) {
      remarks.add(Undefined.at(flat, values));
    }
    return new Known(
        design,
        flat.quantities().stream()
            .filter(quantity -> waiting.get(quantity.term()))
            .map(Formula::label)
            .collect(Collectors.toSet()),
        String.join("\n", remarks));
  }

  private double[] withOutputs(double[] variables, List<String> remarks) throws BadInput {
    try {
      return stages.withOutputs(
          variables,
          order -> {
            Optional<Reading> reading = journal.apply(order);
            String name = "'" + order.recipe().name() + "'";
            if (reading.isEmpty()) {
              remarks.add(
                  name + " has not been run with these values, and What-If starts no program.");
            } else if (reading.get().hasFailed()) {
              remarks.add(name + " failed with these values: " + reading.get().failure() + ".");
            }
            return reading;
          });
    } catch (SimulationError e) {
      throw BadInput.of(file, e);
    }
  }
}
