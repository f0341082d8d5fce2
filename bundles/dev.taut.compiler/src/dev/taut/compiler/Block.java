package dev.taut.compiler;

/** One generated method: a stretch of the schedule, short enough for the JIT to compile. */
interface Block {
  /**
   * Runs the stretch.
   *
   * @param work holds what one block leaves for a later one
   */
  void run(double[] variables, double[] work, double[] outputs);
}
