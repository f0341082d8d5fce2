package dev.taut.cli;

import java.io.PrintWriter;

/**
 * Where a command meets its user.
 *
 * @param out for results
 * @param err for messages
 * @param interactive whether messages go to a terminal, where a progress bar may be drawn
 */
public record Terminal(
    PrintWriter out, PrintWriter err, boolean interactive, Interruption interruption) {}
