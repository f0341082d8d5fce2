package dev.taut.ui;

/** The names that plugin.xml declares. */
public final class Ids {
  public static final String EDITOR = "dev.taut.ui.editor";
  public static final String EXAMPLES_VIEW = "dev.taut.ui.examples";
  public static final String RESULT_VIEW = "dev.taut.ui.result";
  public static final String FINDING_MARKER = "dev.taut.ui.finding";
  public static final String PROBLEM_SUFFIX = ".taut";

  private Ids() {}
}
