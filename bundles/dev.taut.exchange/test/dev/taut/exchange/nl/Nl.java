package dev.taut.exchange.nl;

import dev.taut.exchange.Translation;
import dev.taut.model.flat.Arithmetic;
import dev.taut.model.flat.FlatProblem;
import dev.taut.model.flat.Graph;
import dev.taut.model.flat.Op;
import dev.taut.model.unroll.Analysis;
import java.util.Optional;

/** Small .nl files, written with | for each line end, and what they come to. */
final class Nl {
  /** A model with most of what the format has, and the comments that Pyomo adds on request. */
  static final String PLANT =
      """
      g3 1 1 0	# problem plant
       4 4 1 1 1	# vars, constraints, objectives, ranges, eqns
       2 1 0 0 0 0
       0 0
       2 2 2
       0 0 0 1
       1 1 0 0 0
       9 3
       0 0
       1 0 0 0 0
      V4 1 0	#loss
      0 0.5
      o5
      v1	#flow['a','b']
      n2
      C0	#balance
      o16
      v4
      C1	#window[1]
      o2
      v0	#size
      o0
      v1
      n-3
      C2	#link
      n0
      C3	#watched
      n0
      O0 1	#profit
      o54
      3
      o2
      n-1
      v4
      o43
      v0
      n0.1
      d1
      0 1.5
      x1
      0 2
      r
      4 -7
      0 -1 1e-7
      1 0
      3
      b
      0 1 8	#size
      2 0.5	#flow['a','b']
      0 0 1	#open
      0 -2 5	#var
      k3
      3
      5
      7
      J0 3
      0 0
      1 0
      3 -1
      J1 2
      0 0
      1 0
      J2 2
      0 1
      2 -8
      J3 2
      2 1
      3 1
      G0 3
      0 0
      1 0
      2 -2.5
      """;

  private Nl() {}

  /** Returns a file with no integers, whose header claims no linear terms. */
  static String file(int variables, int constraints, int objectives, String segments) {
    return ("g3 1 1 0|%s %s %s 0 0|0 0|0 0|0 0 0|0 0 0 1|0 0 0 0 0|0 0|0 0|0 0 0 0 0|%s|")
        .formatted(variables, constraints, objectives, segments)
        .replace('|', '\n');
  }

  /** Returns a file that minimises a formula of two variables. */
  static String minimising(String formula) {
    return file(2, 0, 1, "O0 0|" + formula + "|b|0 -9 9|0 -9 9");
  }

  static Translation translate(String nl) {
    return NlImport.translate(nl, "test", Optional.empty(), Optional.empty());
  }

  static FlatProblem flat(String nl) {
    return flat(translate(nl));
  }

  static FlatProblem flat(Translation translation) {
    Analysis analysis = Analysis.of(translation.text());
    return analysis.problem().orElseThrow(() -> new AssertionError(analysis.findings().toString()));
  }

  static double objectiveAt(FlatProblem problem, double... point) {
    Graph graph = problem.graph();
    double[] values = new double[graph.size()];
    for (int term = 0; term < values.length; term++) {
      Op op = graph.op(term);
      double[] operands = new double[3];
      for (int i = 0; i < graph.arity(term); i++) {
        operands[i] = values[graph.operand(term, i)];
      }
      values[term] =
          switch (op) {
            case CONSTANT -> graph.constantOf(term);
            case VARIABLE -> point[graph.operand(term, 0)];
            case SELECT -> Arithmetic.select(operands[0], operands[1], operands[2]);
            default -> op.apply(operands[0], operands[1]);
          };
    }
    return values[problem.objective().term()];
  }
}
