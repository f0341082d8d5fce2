package dev.taut.ui.tests.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A modal dialog, found by its title. */
public final class Modal {
  private final Shell shell;

  private Modal(Shell shell) {
    this.shell = shell;
  }

  public static Modal titled(String title) throws Exception {
    return new Modal(
        Driver.probe(
                "the dialog " + title,
                () ->
                    Arrays.stream(Display.getCurrent().getShells())
                        .filter(each -> each.isVisible() && each.getText().equals(title))
                        .findFirst())
            .await(Optional::isPresent)
            .orElseThrow());
  }

  /** Closes what a failed test has left open, which would block all later ones. */
  public static void closeAll() {
    Display.getDefault()
        .syncExec(
            () -> {
              for (Shell each : Display.getCurrent().getShells()) {
                if (!each.isDisposed()
                    && each.isVisible()
                    && each.getData() instanceof Window dialog) {
                  dialog.close();
                }
              }
            });
  }

  public void type(String id, String text) {
    inUi(
        () -> {
          if (withId(id) instanceof Combo combo) {
            combo.setText(text);
          } else {
            ((Text) withId(id)).setText(text);
          }
        });
  }

  /** Types into the field that follows a label, in a dialog of Eclipse's own. */
  public void typeAfter(String label, String text) {
    inUi(
        () ->
            all(shell)
                .dropWhile(
                    each ->
                        !(each instanceof Label words
                            && LegacyActionTools.removeMnemonics(words.getText()).equals(label)))
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .findFirst()
                .orElseThrow()
                .setText(text));
  }

  public void choose(String radioButton) {
    inUi(
        () -> {
          Button chosen = button(radioButton);
          for (Control each : chosen.getParent().getChildren()) {
            ((Button) each).setSelection(each == chosen);
          }
        });
  }

  /** Ticks these rows of a table and no others, or selects the first if rows have no ticks. */
  public void pick(String id, List<String> rows) {
    inUi(
        () -> {
          Table table = (Table) withId(id);
          for (TableItem row : table.getItems()) {
            row.setChecked(rows.contains(row.getText()));
            if (rows.indexOf(row.getText()) == 0) {
              table.setSelection(row);
            }
          }
          table.notifyListeners(SWT.Selection, new Event());
        });
  }

  public void press(String text) {
    inUi(() -> button(text).notifyListeners(SWT.Selection, new Event()));
  }

  /** Closes a message, and returns its words. */
  public String dismiss() throws Exception {
    String words =
        Driver.inUi(
            () ->
                all(shell)
                    .filter(Label.class::isInstance)
                    .map(each -> ((Label) each).getText())
                    .collect(Collectors.joining()));
    press("OK");
    return words;
  }

  public boolean canPress(String text) throws Exception {
    return Driver.inUi(() -> button(text).isEnabled());
  }

  /** Reads what a wizard complains of, or nothing. */
  public String complaint() throws Exception {
    return Driver.inUi(
        () ->
            shell.isDisposed()
                ? ""
                : Objects.toString(((WizardDialog) shell.getData()).getErrorMessage(), ""));
  }

  private Button button(String text) {
    return (Button)
        first(
            each ->
                each instanceof Button button
                    && LegacyActionTools.removeMnemonics(button.getText()).equals(text));
  }

  private Control withId(String id) {
    return first(each -> id.equals(each.getData("org.eclipse.e4.ui.css.id")));
  }

  private Control first(Predicate<Control> test) {
    return all(shell).filter(test).findFirst().orElseThrow();
  }

  static Stream<Control> all(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(Modal::all))
        : Stream.of(control);
  }

  private static void inUi(Runnable action) {
    Display.getDefault().syncExec(action);
  }
}
