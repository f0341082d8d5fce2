package dev.taut.exchange.nl;

import dev.taut.exchange.ExchangeError;
import java.util.BitSet;
import java.util.List;

/**
 * The counts that tell which variables are whole numbers. Variables come in groups: nonlinear in
 * both constraints and objectives, in constraints alone, in objectives alone, and linear. Each
 * group ends with its integers.
 *
 * @param binaries how many linear variables are binary; they precede the other linear integers
 * @param line where the integers are counted
 */
record VariableOrder(
    int variables,
    Group both,
    Group constraints,
    Group objectives,
    int binaries,
    int integers,
    int line) {

  /** A group of nonlinear variables, which ends before the index {@code end}. */
  record Group(int end, int integers) {}

  boolean isBinary(int variable) {
    return variable < variables - integers && variable >= variables - integers - binaries;
  }

  /**
   * Returns the variables that are whole numbers, binary ones included.
   *
   * @param nonlinear one more than the last variable that a row's formula names
   */
  BitSet wholeNumbers(int nonlinear) {
    int ofConstraints = constraints.end() - both.end();
    int ofObjectives = objectives.end() - both.end();
    List<Group> groups = List.of(both, constraints, objectives);
    if (ofConstraints > 0
        && ofObjectives > 0
        && nonlinear == both.end() + ofConstraints + ofObjectives) {
      // Versions of JuMP count each group by itself, and put the larger one last.
      groups =
          ofObjectives > ofConstraints
              ? List.of(both, constraints, new Group(nonlinear, objectives.integers()))
              : List.of(both, objectives, new Group(nonlinear, constraints.integers()));
    }
    BitSet whole = new BitSet();
    int start = 0;
    for (Group group : groups) {
      start = mark(whole, start, group);
    }
    mark(whole, start, new Group(variables, binaries + integers));
    return whole;
  }

  private int mark(BitSet whole, int start, Group group) {
    if (group.integers() > 0) {
      if (group.end() > variables || group.end() - group.integers() < start) {
        throw new ExchangeError(
            line,
            "These counts of integer variables do not fit the header's other counts, so the integers cannot be told. Write the file again.");
      }
      whole.set(group.end() - group.integers(), group.end());
    }
    return Math.max(start, group.end());
  }
}
