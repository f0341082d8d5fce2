package dev.taut.model.text;

import dev.taut.model.Chain;
import dev.taut.model.Expression;
import dev.taut.model.Literal;
import dev.taut.model.Measure;
import dev.taut.model.Operator;
import dev.taut.model.Power;
import dev.taut.model.Prefix;

/** How tightly operators bind, loosest first. The parser and the printer share it. */
public enum Precedence {
  OR,
  AND,
  NOT,
  COMPARISON,
  SUM,
  PRODUCT,
  SIGN,
  POWER,
  ATOM;

  public static Precedence of(Expression expression) {
    if (expression instanceof Chain chain) {
      return of(chain.getOperators().get(0));
    }
    if (expression instanceof Prefix prefix) {
      return prefix.getOperator() == Operator.NOT ? NOT : SIGN;
    }
    if (expression instanceof Literal literal && Math.copySign(1, literal.getValue()) < 0) {
      return SIGN;
    }
    return expression instanceof Power || expression instanceof Measure ? POWER : ATOM;
  }

  /** Returns whether a formula is a number, with or without a sign. */
  static boolean isNumber(Expression expression) {
    return expression instanceof Literal
        || expression instanceof Prefix sign && sign.getOperand() instanceof Literal;
  }

  static Precedence of(Operator operator) {
    return switch (operator) {
      case OR -> OR;
      case AND -> AND;
      case NOT -> NOT;
      case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> COMPARISON;
      case PLUS, MINUS -> SUM;
      case TIMES, DIVIDE -> PRODUCT;
    };
  }

  /** Returns whether expressions of this level are true or false, and not numbers. */
  public boolean isCondition() {
    return isLooserThan(SUM);
  }

  boolean isLooserThan(Precedence other) {
    return compareTo(other) < 0;
  }

  Precedence tighter() {
    return values()[ordinal() + 1];
  }
}
