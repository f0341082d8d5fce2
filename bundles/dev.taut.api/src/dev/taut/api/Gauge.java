package dev.taut.api;

import java.util.function.DoubleSupplier;

/** A number in a method's state, such as a penalty factor, that Taut reads between generations. */
public final class Gauge {
  private final String label;
  private final boolean logarithmic;
  private final DoubleSupplier reading;

  private Gauge(String label, boolean logarithmic, DoubleSupplier reading) {
    this.label = label;
    this.logarithmic = logarithmic;
    this.reading = reading;
  }

  /** Returns a gauge that is best drawn on a linear axis. */
  public static Gauge linear(String label, DoubleSupplier reading) {
    return new Gauge(label, false, reading);
  }

  /** Returns a gauge whose readings span orders of magnitude. */
  public static Gauge logarithmic(String label, DoubleSupplier reading) {
    return new Gauge(label, true, reading);
  }

  /** Returns the words for a chart's legend. */
  public String label() {
    return label;
  }

  /** Returns whether a logarithmic axis suits the readings. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** Returns the present value. Taut chooses when to read, so reading must change nothing. */
  public double read() {
    return reading.getAsDouble();
  }
}
