package dev.taut.engine.result;

/**
 * What a run cost.
 *
 * @param foundAt the evaluation that gave the reported design, or 0 if there is none
 */
public record Effort(long evaluations, long foundAt, long failedEvaluations, double seconds) {}
