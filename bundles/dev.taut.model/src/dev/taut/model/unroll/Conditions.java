package dev.taut.model.unroll;

import dev.taut.model.Chain;
import dev.taut.model.Conditional;
import dev.taut.model.Expression;
import dev.taut.model.Prefix;
import dev.taut.model.flat.GraphBuilder;
import dev.taut.model.flat.Op;
import dev.taut.model.text.Precedence;
import java.util.function.ToIntBiFunction;

/** Lowers {@code if} and its conditions. What a constant rules out is never looked at. */
final class Conditions {
  private final Findings findings;
  private final GraphBuilder graph;
  private final ToIntBiFunction<Expression, Bindings> numbers;

  Conditions(Findings findings, GraphBuilder graph, ToIntBiFunction<Expression, Bindings> numbers) {
    this.findings = findings;
    this.graph = graph;
    this.numbers = numbers;
  }

  int choose(Conditional conditional, Bindings at) {
    int condition = condition(conditional.getCondition(), at);
    if (condition == GraphBuilder.BROKEN) {
      return condition;
    }
    if (graph.is(condition, 1)) {
      return numbers.applyAsInt(conditional.getWhenTrue(), at);
    }
    if (graph.is(condition, 0)) {
      return numbers.applyAsInt(conditional.getWhenFalse(), at);
    }
    if (graph.isConstant(condition)) {
      return condition;
    }
    return graph.select(
        condition,
        numbers.applyAsInt(conditional.getWhenTrue(), at),
        numbers.applyAsInt(conditional.getWhenFalse(), at));
  }

  private int condition(Expression formula, Bindings at) {
    Precedence level = Precedence.of(formula);
    if (level == Precedence.NOT) {
      return graph.apply(Op.NOT, condition(((Prefix) formula).getOperand(), at));
    }
    if (level == Precedence.COMPARISON) {
      return comparison((Chain) formula, at);
    }
    if (!level.isCondition()) {
      return findings.error(
          formula, "A number is not a condition. Compare it with something, as in x > 0.");
    }
    Op op = level == Precedence.AND ? Op.AND : Op.OR;
    double deciding = op == Op.AND ? 0 : 1;
    int total = graph.constant(1 - deciding);
    for (Expression operand : ((Chain) formula).getOperands()) {
      int term = condition(operand, at);
      if (graph.is(term, deciding)) {
        return term;
      }
      total = join(op, total, term);
    }
    return total;
  }

  /** {@code a < b < c} holds when both comparisons do. */
  private int comparison(Chain chain, Bindings at) {
    int total = graph.constant(1);
    int left = numbers.applyAsInt(chain.getOperands().get(0), at);
    for (int i = 1; i < chain.getOperands().size(); i++) {
      int right = numbers.applyAsInt(chain.getOperands().get(i), at);
      int holds =
          switch (chain.getOperators().get(i - 1)) {
            case LESS -> graph.apply(Op.LESS, left, right);
            case GREATER -> graph.apply(Op.LESS, right, left);
            case AT_MOST -> graph.apply(Op.AT_MOST, left, right);
            case AT_LEAST -> graph.apply(Op.AT_MOST, right, left);
            case EQUAL -> graph.apply(Op.EQUAL, left, right);
            default -> graph.apply(Op.NOT, graph.apply(Op.EQUAL, left, right));
          };
      total = join(Op.AND, total, holds);
      left = right;
    }
    return total;
  }

  private int join(Op op, int total, int term) {
    return graph.is(total, op == Op.AND ? 1 : 0) ? term : graph.apply(op, total, term);
  }
}
