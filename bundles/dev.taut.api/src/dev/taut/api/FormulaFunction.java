package dev.taut.api;

import java.util.List;

/**
 * A function that formulas can call, such as a material curve. Register one at the extension point
 * {@code dev.taut.api.functions}, where its id is its name in formulas.
 *
 * <p>Taut makes one instance, with the public constructor without arguments, and calls it from many
 * threads, also while a problem is being edited. The same arguments must always give the same
 * value, and a call must change nothing.
 */
public abstract class FormulaFunction {
  /** The cube root of a double's precision, which suits a central difference best. */
  private static final double STEP = 6e-6;

  /** Creates a function. */
  protected FormulaFunction() {}

  /**
   * Names the arguments, for completion and help.
   *
   * @return one name for each argument that a call must give, and at most 64
   */
  public abstract List<String> parameters();

  /**
   * Computes the function. An exception fails the run that needs this value.
   *
   * @param arguments one for each parameter, and none of them NaN
   * @return the value, or NaN where there is none, which fails just the design that needs it
   */
  public abstract double apply(double... arguments);

  /**
   * Computes a partial derivative. The default takes a central difference, or a one-sided one at
   * the edge of where the function is defined.
   *
   * @param parameter the place of the argument that varies, counted from 0
   * @param arguments as for {@link #apply}
   * @return the slope, or NaN where there is none
   */
  public double slope(int parameter, double... arguments) {
    double at = arguments[parameter];
    double step = STEP * (Math.abs(at) < Double.MIN_NORMAL ? 1 : Math.abs(at));
    double above = applyWith(parameter, at + step, arguments);
    double below = applyWith(parameter, at - step, arguments);
    if (Double.isFinite(above) && Double.isFinite(below)) {
      return (above - below) / (2 * step);
    }
    double here = applyWith(parameter, at, arguments);
    return (Double.isFinite(above) ? above - here : here - below) / step;
  }

  private double applyWith(int parameter, double value, double[] arguments) {
    double[] moved = arguments.clone();
    moved[parameter] = value;
    return apply(moved);
  }
}
