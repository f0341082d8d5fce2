package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Form;
import dev.taut.ui.tests.driver.Probe;
import java.util.List;

/**
 * A dialog that has the generated form for a method. Settings are named as "algorithm-KEY" or
 * "handler-KEY".
 */
public class MethodFields {
  final Form form;

  MethodFields(Form form) {
    this.form = form;
  }

  public List<String> algorithms() throws Exception {
    return form.entries("algorithm");
  }

  public String algorithm() throws Exception {
    return form.text("algorithm").now();
  }

  public void chooseAlgorithm(String id) throws Exception {
    form.pick("algorithm", "(" + id + ")");
  }

  public String handler() throws Exception {
    return read("handler");
  }

  public void chooseHandler(String id) throws Exception {
    reveal("handler");
    form.pick("handler", "(" + id + ")");
  }

  public String read(String field) throws Exception {
    reveal(field);
    return form.text(field).now();
  }

  public String helpOn(String field) throws Exception {
    return read(field + "-help");
  }

  public void set(String field, String value) throws Exception {
    reveal(field);
    form.type(field, value);
  }

  public void toggle(String field) throws Exception {
    reveal(field);
    form.toggle(field);
  }

  public Probe<String> complaint() {
    return form.text("complaint");
  }

  public void cancel() throws Exception {
    form.pressAndAwaitClosing("Cancel");
  }

  void reveal(String field) throws Exception {
    if (field.startsWith("algorithm-")) {
      form.showTab("Algorithm Settings");
    } else if (field.startsWith("handler")) {
      form.showTab("Constraint Handling");
    }
  }
}
