package dev.taut.compiler;

import org.eclipse.jdt.annotation.Nullable;

/** A branch of an {@code if}, inside the branches around it. */
final class Guard {
  /** Outside every branch. */
  static final Guard ALWAYS = new Guard(null, -1, true);

  private final @Nullable Guard outer;
  private final int depth;
  private final int condition;
  private final boolean whenTrue;

  Guard(@Nullable Guard outer, int condition, boolean whenTrue) {
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
    this.condition = condition;
    this.whenTrue = whenTrue;
  }

  Guard outer() {
    Guard guard = outer;
    return guard == null ? this : guard;
  }

  int condition() {
    return condition;
  }

  boolean whenTrue() {
    return whenTrue;
  }

  /** Returns the innermost branch that holds both. */
  static Guard common(Guard first, Guard second) {
    Guard a = first;
    Guard b = second;
    while (a != b) {
      if (a.depth >= b.depth) {
        a = a.outer();
      } else {
        b = b.outer();
      }
    }
    return a;
  }
}
