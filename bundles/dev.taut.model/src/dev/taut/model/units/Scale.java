package dev.taut.model.units;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeSet;

/**
 * The size of a unit in SI, as powers of primes and of pi, so that no product or root rounds it.
 */
record Scale(Powers<Long> factors) {
  static final Scale ONE = new Scale(Powers.none());

  /** Stands among the primes. */
  private static final Long PI = 1L;

  static final Scale FULL_TURN = new Scale(Powers.of(PI, 1).times(Powers.of(2L, 1)));

  static Scale of(long numerator, long denominator) {
    return new Scale(primesOf(numerator).times(primesOf(denominator).power(-1)));
  }

  Scale times(Scale other) {
    return new Scale(factors.times(other.factors));
  }

  Scale power(double exponent) {
    return new Scale(factors.power(exponent));
  }

  boolean isPowerOfTen() {
    return factors.of(2L) == factors.of(5L) && factors.with(2L, 0).with(5L, 0).isEmpty();
  }

  /** Returns the top of the rational part, or with a sign of -1 its bottom. */
  BigInteger wholePart(int sign) {
    BigInteger product = BigInteger.ONE;
    for (Map.Entry<Long, Long> factor : factors.steps().entrySet()) {
      int exponent = (int) (sign * factor.getValue() / Powers.WHOLE);
      if (exponent > 0 && !factor.getKey().equals(PI)) {
        product = product.multiply(BigInteger.valueOf(factor.getKey()).pow(exponent));
      }
    }
    return product;
  }

  /** Returns what the rational part leaves over, which for most units is exactly 1. */
  double irrationalPart() {
    double product = 1;
    for (Long base : new TreeSet<>(factors.steps().keySet())) {
      boolean isPi = base.equals(PI);
      long rest = isPi ? factors.of(base) : factors.of(base) % Powers.WHOLE;
      product *= StrictMath.pow(isPi ? Math.PI : base, (double) rest / Powers.WHOLE);
    }
    return product;
  }

  private static Powers<Long> primesOf(long number) {
    Powers<Long> primes = Powers.none();
    long rest = number;
    for (long prime = 2; prime * prime <= rest; prime++) {
      for (; rest % prime == 0; rest /= prime) {
        primes = primes.times(Powers.of(prime, 1));
      }
    }
    return rest == 1 ? primes : primes.times(Powers.of(rest, 1));
  }
}
