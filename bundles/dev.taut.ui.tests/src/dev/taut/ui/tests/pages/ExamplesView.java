package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Driver;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;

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
    // Eclipse announces a new project's encoding late, and then reloads its editors. An edit made
    // in that very instant would be lost. The family has no dot before "charset".
    Job.getJobManager().join("org.eclipse.core.resourcescharsetJobFamily", null);
    return ProblemEditor.active();
  }
}
