package dev.taut.compiler;

import dev.taut.model.flat.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Cuts a schedule into blocks, and decides which values must outlive their block. */
final class Assembler {
  /** HotSpot interprets any longer method for ever. */
  static final int JIT_LIMIT = 8000;

  private static final int STEPS_PER_BLOCK = (JIT_LIMIT - 1) / BlockWriter.MAX_STEP_BYTES;

  private final Graph graph;
  private final List<Step> steps;
  private final Map<Integer, Integer> termSlots = new HashMap<>();
  private final Map<Guard, Integer> guardSlots = new HashMap<>();

  Assembler(Graph graph, Schedule schedule) {
    this.graph = graph;
    this.steps = schedule.steps();
    int[] home = new int[graph.size()];
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      int block = i / STEPS_PER_BLOCK;
      if (step instanceof Step.Compute compute) {
        home[compute.term()] = block;
        if (compute.guard() != Guard.ALWAYS) {
          // The verifier would reject a local that is not set on every path.
          termSlots.put(compute.term(), workSize());
        }
      } else if (step instanceof Step.Decide decide) {
        guardSlots.put(decide.guard(), workSize());
      }
      for (int input : inputsOf(step)) {
        if (graph.op(input).arity() > 0 && home[input] != block) {
          termSlots.putIfAbsent(input, workSize());
        }
      }
    }
  }

  int workSize() {
    return termSlots.size() + guardSlots.size();
  }

  List<byte[]> classFiles() {
    List<byte[]> files = new ArrayList<>();
    for (int start = 0; start < steps.size(); start += STEPS_PER_BLOCK) {
      List<Step> block = steps.subList(start, Math.min(steps.size(), start + STEPS_PER_BLOCK));
      files.add(new BlockWriter(graph, termSlots, guardSlots).write(block));
    }
    return files;
  }

  private int[] inputsOf(Step step) {
    if (step instanceof Step.Compute compute) {
      int term = compute.term();
      return IntStream.range(0, graph.op(term).arity()).map(i -> graph.operand(term, i)).toArray();
    }
    return new int[] {
      step instanceof Step.Decide decide ? decide.guard().condition() : ((Step.Output) step).term()
    };
  }
}
