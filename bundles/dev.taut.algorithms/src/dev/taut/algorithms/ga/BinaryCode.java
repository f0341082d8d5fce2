package dev.taut.algorithms.ga;

import dev.taut.api.Problem;
import dev.taut.api.Variable;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;

/** Points as strings of plain binary numbers, one after another, highest bit first. */
final class BinaryCode {
  private final List<Variable> variables;
  private final int bits;
  private final int length;
  private final RandomGenerator random;

  BinaryCode(Problem problem, int bits, RandomGenerator random) {
    this.variables = problem.variables();
    this.bits = bits;
    this.length = bits * variables.size();
    this.random = random;
  }

  BitSet random() {
    BitSet string = new BitSet(length);
    flipEach(string, 0.5);
    return string;
  }

  double[] decode(BitSet string) {
    double[] point = new double[variables.size()];
    for (int i = 0; i < point.length; i++) {
      long number = 0;
      for (int bit = i * bits; bit < (i + 1) * bits; bit++) {
        number = number << 1 | (string.get(bit) ? 1 : 0);
      }
      point[i] =
          variables.get(i).lower()
              + (double) number / ((1L << bits) - 1) * variables.get(i).width();
    }
    return point;
  }

  /** Exchanges the tails of two strings. */
  void cross(BitSet first, BitSet second) {
    BitSet differing = (BitSet) first.clone();
    differing.xor(second);
    differing.clear(0, 1 + random.nextInt(length - 1));
    first.xor(differing);
    second.xor(differing);
  }

  void flipOne(BitSet string) {
    string.flip(random.nextInt(length));
  }

  void flipEach(BitSet string, double chance) {
    for (int bit = 0; bit < length; bit++) {
      if (random.nextDouble() < chance) {
        string.flip(bit);
      }
    }
  }
}
