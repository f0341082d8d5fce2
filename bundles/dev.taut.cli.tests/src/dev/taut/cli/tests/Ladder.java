package dev.taut.cli.tests;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The example's filter by its transfer function, in nanofarads and microhenries. */
record Ladder(double c1, double c2, double c3, double l1, double l2) {
  private static final double[] CAPACITORS = {
    1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2, 10
  };
  private static final double[] INDUCTORS = {
    3.3, 3.9, 4.7, 5.6, 6.8, 8.2, 10, 12, 15, 18, 22, 27, 33
  };
  private static final double OHMS = 50;

  private record Phasor(double real, double imaginary) {
    /** Returns this plus (a + bi) times another. */
    Phasor plus(double a, double b, Phasor other) {
      return new Phasor(
          real + a * other.real - b * other.imaginary,
          imaginary + a * other.imaginary + b * other.real);
    }
  }

  static Stream<Ladder> all() {
    int n = CAPACITORS.length;
    return IntStream.range(0, n * n * n * n * n)
        .mapToObj(
            i ->
                new Ladder(
                    CAPACITORS[i % n],
                    CAPACITORS[i / n % n],
                    CAPACITORS[i / n / n % n],
                    INDUCTORS[i / n / n / n % n],
                    INDUCTORS[i / n / n / n / n]));
  }

  boolean isFeasible() {
    return l1 + l2 <= 22 && IntStream.rangeClosed(1, 50).allMatch(step -> lossAt(step / 50.0) <= 1);
  }

  double rejection() {
    return lossAt(2);
  }

  /** Works back from one volt at the load to the source. */
  private double lossAt(double megahertz) {
    double omega = 2 * Math.PI * megahertz;
    Phasor volts = new Phasor(1, 0);
    Phasor amps = new Phasor(1 / OHMS, omega * c3 / 1000);
    volts = volts.plus(0.05 * l2, omega * l2, amps);
    amps = amps.plus(0, omega * c2 / 1000, volts);
    volts = volts.plus(0.05 * l1, omega * l1, amps);
    amps = amps.plus(0, omega * c1 / 1000, volts);
    volts = volts.plus(OHMS, 0, amps);
    return 20 * Math.log10(Math.hypot(volts.real(), volts.imaginary()) / 2);
  }
}
