package dev.taut.api;

/**
 * An inequality g &le; 0, or an equality |h| &le; tolerance.
 *
 * @see Design#residual(int)
 * @noimplement Taut implements this interface.
 */
public interface Constraint {
  /** Returns the name, with its indices. Both sides of a range have the same name. */
  String name();

  /** Returns whether this is an equality. */
  boolean isEquality();

  /** Returns how far from zero an equality's residual may be, and 0 for an inequality. */
  double tolerance();

  /** Returns by how much a residual misses this constraint: 0 if it holds, else more. */
  default double violation(double residual) {
    return Math.max(0, isEquality() ? Math.abs(residual) - tolerance() : residual);
  }
}
