package dev.taut.model.flat;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What a term of a {@link Graph} computes. Conditions are 1, 0, or NaN when undefined. */
public enum Op {
  CONSTANT(0),
  VARIABLE(0),
  /** A plug-in's function. Its {@link Invocation} has the operands. */
  CALL(0),
  /** The second operand if the first is true, and else the third. */
  SELECT(3),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  NEGATE(1),
  POWER(2),
  LESS(2),
  AT_MOST(2),
  EQUAL(2),
  AND(2),
  OR(2),
  NOT(1),
  ABS(1),
  SQRT(1),
  CBRT(1),
  EXP(1),
  LN(1),
  LOG10(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  ATAN2(2),
  SINH(1),
  COSH(1),
  TANH(1),
  FLOOR(1),
  CEIL(1),
  ROUND(1),
  SIGN(1),
  MOD(2),
  HYPOT(2),
  MIN(2),
  MAX(2);

  /** The functions that formulas may call, by name. */
  public static final Map<String, Op> FUNCTIONS = functions();

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }

  /**
   * Computes an operation of one or two operands. {@link StrictMath} gives the same bits on every
   * machine, so that a colleague's run can be repeated exactly.
   */
  public double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case POWER -> Arithmetic.power(a, b);
      case LESS -> Arithmetic.less(a, b);
      case AT_MOST -> Arithmetic.atMost(a, b);
      case EQUAL -> Arithmetic.equal(a, b);
      case AND -> Arithmetic.and(a, b);
      case OR -> Arithmetic.or(a, b);
      case NOT -> Arithmetic.not(a);
      case ABS -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case CBRT -> StrictMath.cbrt(a);
      case EXP -> StrictMath.exp(a);
      case LN -> StrictMath.log(a);
      case LOG10 -> StrictMath.log10(a);
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case TAN -> StrictMath.tan(a);
      case ASIN -> StrictMath.asin(a);
      case ACOS -> StrictMath.acos(a);
      case ATAN -> StrictMath.atan(a);
      case ATAN2 -> StrictMath.atan2(a, b);
      case SINH -> StrictMath.sinh(a);
      case COSH -> StrictMath.cosh(a);
      case TANH -> StrictMath.tanh(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case ROUND -> Arithmetic.round(a);
      case SIGN -> Math.signum(a);
      case MOD -> Arithmetic.mod(a, b);
      case HYPOT -> Arithmetic.hypot(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case CONSTANT, VARIABLE, CALL, SELECT -> throw new IllegalStateException(name());
    };
  }

  private static Map<String, Op> functions() {
    Map<String, Op> functions = new TreeMap<>(Map.of("log", LN));
    for (Op op : EnumSet.range(ABS, MAX)) {
      functions.put(op.name().toLowerCase(Locale.ROOT), op);
    }
    return Collections.unmodifiableMap(functions);
  }
}
