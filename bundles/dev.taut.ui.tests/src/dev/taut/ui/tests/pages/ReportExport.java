package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Modal;

/** The wizard that exports a report. */
public final class ReportExport {
  private final Modal dialog = Modal.titled("Export Report");

  public ReportExport() throws Exception {}

  /** Opens it as the Project Explorer's menu does. */
  public static ReportExport ofSelection() throws Exception {
    Commands.start("dev.taut.ui.exportReport");
    return new ReportExport();
  }

  public ReportExport asTable(String file) {
    dialog.choose("A table for spreadsheets (CSV)");
    return to(file);
  }

  public ReportExport to(String file) {
    dialog.type("taut-report-file", file);
    return this;
  }

  /** Presses Finish if it can. Returns why the wizard stays open, or nothing if it has closed. */
  public String tryToFinish() throws Exception {
    if (dialog.canPress("Finish")) {
      dialog.press("Finish");
    }
    return dialog.complaint();
  }

  public void cancel() {
    dialog.press("Cancel");
  }
}
