package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Form;

/** The question before a problem's programs are run. */
public final class ConsentPrompt {
  private static final String ALLOW = "Allow and Run";
  private final Form form;

  private ConsentPrompt(Form form) {
    this.form = form;
  }

  public static ConsentPrompt await() throws Exception {
    return new ConsentPrompt(Form.inDialog("Allow Commands", ALLOW));
  }

  public String commands() throws Exception {
    return form.text("commands").now();
  }

  public void allow() throws Exception {
    form.pressAndAwaitClosing(ALLOW);
  }

  public void pressDefaultButton() throws Exception {
    form.pressAndAwaitClosing(form.defaultButton());
  }
}
