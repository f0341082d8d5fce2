package dev.taut.cli.tests;

import dev.taut.model.flat.FlatConstraint;
import dev.taut.model.flat.FlatProblem;
import dev.taut.model.flat.FlatVariable;
import dev.taut.model.flat.Graph;
import dev.taut.model.flat.Op;
import dev.taut.model.flat.Relation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rewrites a problem with its variables shifted, rescaled and reordered, its constraints rescaled
 * and reordered, and its objective rescaled and shifted. The optimum stays the same design.
 */
public final class Disguise {
  private static final Map<Op, String> INFIX =
      Map.of(
          Op.ADD,
          "+",
          Op.SUBTRACT,
          "-",
          Op.MULTIPLY,
          "*",
          Op.DIVIDE,
          "/",
          Op.POWER,
          "^",
          Op.LESS,
          "<",
          Op.AT_MOST,
          "<=",
          Op.EQUAL,
          "=",
          Op.AND,
          "and",
          Op.OR,
          "or");

  private final Graph graph;
  private final Random random;
  private final double factor;
  private final double offset;
  private final List<String> statements = new ArrayList<>();

  public Disguise(FlatProblem problem, double typicalObjective, long seed) {
    graph = problem.graph();
    random = new Random(new SplittableRandom(seed).nextLong());
    factor = magnitude();
    offset = 10 * random.nextGaussian() * typicalObjective;
    for (int i = 0; i < problem.variables().size(); i++) {
      addVariable(problem.variables().get(i), i);
    }
    graph.neededBy(problem.outputs()).stream()
        .filter(term -> !isCondition(term))
        .forEach(term -> statements.add("let t" + term + " = " + formula(term)));
    for (FlatConstraint constraint : problem.constraints()) {
      for (FlatConstraint.Side side : constraint.sides()) {
        double scale = magnitude();
        String limit =
            side.relation() == Relation.EQUAL ? " = 0 within " + scale * side.tolerance() : " <= 0";
        statements.add("constraint " + scale + " * t" + side.residual() + limit);
      }
    }
    statements.add(
        (problem.maximize() ? "maximize " : "minimize ")
            + factor
            + " * (t"
            + problem.objective().term()
            + " + "
            + offset
            + ")");
    Collections.shuffle(statements, random);
  }

  public String text() {
    return String.join("\n", statements);
  }

  /** Returns what an objective of the original becomes. */
  public double objective(double original) {
    return factor * (original + offset);
  }

  private void addVariable(FlatVariable variable, int i) {
    boolean integer = variable.kind() == FlatVariable.Kind.INTEGER;
    double scale = (integer ? 1 : magnitude()) * (random.nextBoolean() ? 1 : -1);
    double drawn = 3 * random.nextGaussian() * (variable.upper() - variable.lower()) * scale;
    double shift = integer ? Math.rint(drawn) : drawn;
    DoubleUnaryOperator moved = value -> scale * value + shift;
    double a = moved.applyAsDouble(variable.lower());
    double b = moved.applyAsDouble(variable.upper());
    String values =
        variable.catalogue().isEmpty()
            ? Math.min(a, b) + " .. " + Math.max(a, b)
            : variable.catalogue().stream()
                .map(value -> "" + moved.applyAsDouble(value))
                .collect(Collectors.joining(", ", "{", "}"));
    statements.add("var y" + i + (integer ? " integer in " : " in ") + values);
    statements.add("let x" + i + " = (y" + i + " - " + shift + ") / " + scale);
  }

  private String formula(int term) {
    Op op = graph.op(term);
    if (op.arity() == 0) {
      return op == Op.CONSTANT ? "" + graph.constantOf(term) : "x" + graph.operand(term, 0);
    }
    List<String> operands =
        IntStream.range(0, op.arity())
            .map(i -> graph.operand(term, i))
            .mapToObj(operand -> isCondition(operand) ? formula(operand) : "t" + operand)
            .toList();
    String function =
        op == Op.SELECT ? "if" : op == Op.NEGATE ? "-" : op.name().toLowerCase(Locale.ROOT);
    return INFIX.containsKey(op)
        ? "(" + String.join(" " + INFIX.get(op) + " ", operands) + ")"
        : function + "(" + String.join(", ", operands) + ")";
  }

  private boolean isCondition(int term) {
    return List.of(Op.LESS, Op.AT_MOST, Op.EQUAL, Op.AND, Op.OR, Op.NOT).contains(graph.op(term));
  }

  private double magnitude() {
    return StrictMath.pow(10, 8 * random.nextDouble() - 4);
  }
}
