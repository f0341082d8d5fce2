package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Driver;
import java.util.List;

/** The Examples view. */
public final class ExamplesView {
  ExamplesView() {}

  public List<String> titles() throws Exception {
    return Driver.texts("taut-example").await(titles -> !titles.isEmpty());
  }

  public List<String> summaries() throws Exception {
    return Driver.texts("taut-example-summary").now();
  }

  public ProblemEditor open(String title) throws Exception {
    Driver.clickLink(title);
    return ProblemEditor.active();
  }
}
