package dev.taut.model.units;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** What the number 1 stands for: a dimension, a size, and for a temperature a zero. */
public final class Unit {
  public static final Unit ONE = new Unit(Powers.none(), Scale.ONE, Zero.NONE);

  /** Keeps the exact sizes quick to work out. */
  private static final int HIGHEST_POWER = 300;

  private final Powers<Base> dimension;
  private final Scale scale;
  private final Zero zero;

  Unit(Powers<Base> dimension, Scale scale, Zero zero) {
    this.dimension = dimension;
    this.scale = scale;
    this.zero = zero;
  }

  public Unit times(Unit other) {
    return product(dimension.times(other.dimension), scale.times(other.scale));
  }

  public Unit power(double exponent) {
    return this == ONE ? ONE : product(dimension.power(exponent), scale.power(exponent));
  }

  /** Returns whether values in the two units can be added or compared. */
  public boolean fits(Unit other) {
    if (!physical().equals(other.physical())) {
      return false;
    }
    if (dimension.of(Base.TURN) != other.dimension.of(Base.TURN)) {
      return angle() == other.angle();
    }
    return !isOfTimeAlone()
        || !(has(Base.CYCLE) && other.has(Base.RADIAN)
            || has(Base.RADIAN) && other.has(Base.CYCLE));
  }

  /** Returns whether this is a pure number, a share or an angle in radians or degrees. */
  public boolean isDimensionless() {
    return physical().isEmpty() && !has(Base.TURN);
  }

  public boolean isAngle() {
    return physical().isEmpty() && angle() == Powers.WHOLE;
  }

  /** Returns whether this is rpm or the like. */
  public boolean isRateOfTurns() {
    return dimension.of(Base.TURN) > 0 && isOfTimeAlone() && has(Base.TIME);
  }

  public boolean hasSizeOfSi() {
    return scale.factors().isEmpty();
  }

  public boolean isMetric() {
    return scale.isPowerOfTen();
  }

  public Zero zero() {
    return zero;
  }

  /** Returns whether this is °C or °F, whose numbers cannot be scaled. */
  public boolean isOffset() {
    return zero == Zero.CELSIUS || zero == Zero.FAHRENHEIT;
  }

  public Unit from(Zero otherZero) {
    return zero == otherZero ? this : new Unit(dimension, scale, otherZero);
  }

  /** Returns the unit of a difference between two values in this one. */
  public Unit step() {
    return from(Zero.NONE);
  }

  /** Returns this size and zero, for the kind of thing that a fitting unit measures. */
  public Unit ofKind(Unit other) {
    return of(other.dimension, scale, zero);
  }

  /** Returns this without what tells rad/s from Hz. */
  public Unit unmarked() {
    return of(dimension.with(Base.RADIAN, 0).with(Base.CYCLE, 0), scale, zero);
  }

  /** Returns whether this counts revolutions, or with a power of -1 is for each of them. */
  public boolean hasTurns(int power) {
    return dimension.of(Base.TURN) == power * Powers.WHOLE;
  }

  /** Returns this with each revolution counted as 2 pi. */
  public Unit inRadians() {
    return of(dimension.with(Base.TURN, 0), scale, zero);
  }

  public boolean isMarked() {
    return has(Base.RADIAN) || has(Base.CYCLE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || other instanceof Unit unit
            && zero == unit.zero
            && dimension.equals(unit.dimension)
            && scale.equals(unit.scale);
  }

  @Override
  public int hashCode() {
    return Objects.hash(dimension, scale, zero);
  }

  Powers<Base> dimension() {
    return dimension;
  }

  Scale scale() {
    return scale;
  }

  /** Returns the dimension as SI has it, in which angles are 1. */
  Powers<Base> physical() {
    return dimension.with(Base.TURN, 0).with(Base.RADIAN, 0).with(Base.CYCLE, 0);
  }

  long angle() {
    return dimension.of(Base.TURN) + dimension.of(Base.RADIAN);
  }

  boolean has(Base base) {
    return dimension.of(base) != 0;
  }

  boolean isOfTimeAlone() {
    return physical().with(Base.TIME, 0).isEmpty();
  }

  /**
   * Radians cancel revolutions, turn a frequency into an angular speed, and vanish in r * angle.
   */
  private static Unit product(Powers<Base> raw, Scale scale) {
    if (raw.exceeds(HIGHEST_POWER) || scale.factors().exceeds(HIGHEST_POWER)) {
      throw new UnitError(
          "This raises a unit to too high a power. Divide each factor by its unit, as in x / 1 [mm].");
    }
    Powers<Base> dimension = raw;
    long turns = raw.of(Base.TURN);
    long radians = raw.of(Base.RADIAN);
    if (turns != 0 && Long.signum(turns) == -Long.signum(radians)) {
      long cancelled = Long.signum(turns) * Math.min(Math.abs(turns), Math.abs(radians));
      dimension = raw.with(Base.TURN, turns - cancelled).with(Base.RADIAN, radians + cancelled);
    }
    Unit unit = new Unit(dimension, scale, Zero.NONE);
    if (turns != 0 || radians != 0 || !unit.isOfTimeAlone() || !unit.has(Base.TIME)) {
      dimension = dimension.with(Base.CYCLE, 0);
    }
    if (dimension.of(Base.RADIAN) > 0 && !unit.isOfTimeAlone()) {
      dimension = dimension.with(Base.RADIAN, 0);
    }
    return of(dimension, scale, Zero.NONE);
  }

  private static Unit of(Powers<Base> dimension, Scale scale, Zero zero) {
    return dimension.isEmpty() && scale.equals(Scale.ONE) ? ONE : new Unit(dimension, scale, zero);
  }
}
