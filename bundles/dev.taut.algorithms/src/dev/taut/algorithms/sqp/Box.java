package dev.taut.algorithms.sqp;

/** The least and the greatest move along each variable. */
record Box(double[] lower, double[] upper) {
  Box with(int variable, double least, double greatest) {
    Box box = new Box(lower.clone(), upper.clone());
    box.lower[variable] = least;
    box.upper[variable] = greatest;
    return box;
  }
}
