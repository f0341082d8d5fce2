package dev.taut.model.flat;

import java.util.Arrays;
import java.util.BitSet;

/**
 * All arithmetic of a problem. A term is a number, and its operands are always lower numbers. Plain
 * arrays keep a model of millions of terms small.
 */
public class Graph {
  private static final Op[] OPS = Op.values();

  /**
   * Four numbers a term: the operation, then operands, a variable's place, or a constant's bits.
   */
  static final int STRIDE = 4;

  int[] cells;
  int size;

  Graph(int[] cells, int size) {
    this.cells = cells;
    this.size = size;
  }

  public final int size() {
    return size;
  }

  public final Op op(int term) {
    return OPS[cells[STRIDE * term]];
  }

  /** Returns a term's operand, counted from 0; for a variable, operand 0 is its place. */
  public final int operand(int term, int which) {
    return cells[STRIDE * term + 1 + which];
  }

  public final boolean isConstant(int term) {
    return op(term) == Op.CONSTANT;
  }

  public final double constantOf(int term) {
    return Double.longBitsToDouble((long) operand(term, 0) << 32 | operand(term, 1) & 0xffffffffL);
  }

  /** Interprets the graph, and fills in the value of every term. */
  public final void evaluate(double[] variables, double[] values) {
    for (int term = 0; term < size; term++) {
      Op op = op(term);
      int a = operand(term, 0);
      int b = operand(term, 1);
      values[term] =
          switch (op) {
            case CONSTANT -> constantOf(term);
            case VARIABLE -> variables[a];
            case SELECT -> Arithmetic.select(values[a], values[b], values[operand(term, 2)]);
            default -> op.apply(values[a], values[b]);
          };
    }
  }

  /** Returns the given terms and all that they are computed from. */
  public final BitSet neededBy(int... roots) {
    BitSet needed = new BitSet();
    Arrays.stream(roots).forEach(needed::set);
    for (int term = needed.length() - 1; term >= 0; term = needed.previousSetBit(term - 1)) {
      for (int i = 0; i < op(term).arity(); i++) {
        needed.set(operand(term, i));
      }
    }
    return needed;
  }
}
