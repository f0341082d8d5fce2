package dev.taut.engine.problem;

import dev.taut.api.Constraint;
import dev.taut.api.Design;
import dev.taut.api.Problem;
import dev.taut.api.Variable;
import dev.taut.compiler.Program;
import dev.taut.engine.BadInput;
import dev.taut.model.flat.FlatConstraint;
import dev.taut.model.flat.FlatProblem;
import dev.taut.model.flat.Relation;
import dev.taut.model.text.Finding;
import dev.taut.model.unroll.Analysis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A valid problem with its bytecode. It never changes, so runs on several threads share it. */
public final class CompiledProblem implements Problem {
  private final ProblemText source;
  private final FlatProblem flat;
  private final List<Finding> warnings;
  private final int[] outputs;
  private final Program program;
  private final List<Variable> variables;
  private final List<Constraint> constraints;

  private record SideConstraint(String name, boolean isEquality, double tolerance)
      implements Constraint {}

  private CompiledProblem(ProblemText source, FlatProblem flat, List<Finding> warnings) {
    this.source = source;
    this.flat = flat;
    this.warnings = warnings;
    this.outputs = flat.outputs();
    this.program = Program.compile(flat.graph(), outputs);
    this.variables = flat.variables().stream().<Variable>map(Axis::of).toList();
    List<Constraint> sides = new ArrayList<>();
    for (FlatConstraint constraint : flat.constraints()) {
      for (FlatConstraint.Side side : constraint.sides()) {
        sides.add(
            new SideConstraint(
                constraint.label().name(), side.relation() == Relation.EQUAL, side.tolerance()));
      }
    }
    this.constraints = List.copyOf(sides);
  }

  /**
   * Compiles a problem.
   *
   * @throws BadInput with one line for each error
   */
  public static CompiledProblem of(ProblemText source) throws BadInput {
    Analysis analysis = source.analyse();
    if (analysis.problem().isEmpty()) {
      throw new BadInput(Finding.describe(source.file(), analysis.findings()));
    }
    return new CompiledProblem(source, analysis.problem().get(), analysis.findings());
  }

  /** Returns a variant of this problem, for finding out what makes it infeasible. */
  public CompiledProblem withFlat(FlatProblem variant) {
    return new CompiledProblem(source, variant, List.of());
  }

  public ProblemText source() {
    return source;
  }

  public FlatProblem flat() {
    return flat;
  }

  public List<Finding> warnings() {
    return warnings;
  }

  /** Returns the title, or else the file's name. */
  public String title() {
    return flat.title().isBlank() ? source.fileName() : flat.title();
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Turns an objective in the file's own sign into one to minimise, or back. */
  public double signed(double objective) {
    return flat.maximize() ? 0 - objective : objective;
  }

  /** Returns the variables' values at a design. */
  public double[] valuesOf(Design design) {
    double[] values = new double[variables.size()];
    Arrays.setAll(values, i -> variables.get(i).valueAt(design.coordinate(i)));
    return values;
  }

  Program program() {
    return program;
  }

  int[] outputs() {
    return outputs;
  }
}
