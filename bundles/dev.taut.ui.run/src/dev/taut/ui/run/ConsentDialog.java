package dev.taut.ui.run;

import dev.taut.engine.BadInput;
import dev.taut.engine.simulated.Consent;
import dev.taut.ui.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Shows the commands that a problem would run. Enter and Esc both refuse. */
final class ConsentDialog extends MessageDialog {
  private static final int ALLOW = 0;
  private static final int REFUSE = 1;
  private final Consent request;

  private ConsentDialog(@Nullable Shell parent, Consent request) {
    super(
        parent,
        "Allow Commands",
        null,
        "This problem runs programs with your rights. Allow that only if you trust it and its templates. You will be asked again when a command changes.",
        WARNING,
        REFUSE,
        "&Allow and Run",
        IDialogConstants.CANCEL_LABEL);
    this.request = request;
  }

  /** Waits for the user's answer, and remembers an agreement. Any thread may ask. */
  static boolean ask(Consent request) throws BadInput {
    IWorkbench workbench = PlatformUI.getWorkbench();
    boolean isAllowed =
        !workbench.isClosing()
            && workbench
                .getDisplay()
                .<Boolean, RuntimeException>syncCall(
                    () ->
                        new ConsentDialog(
                                    workbench.getModalDialogShellProvider().getShell(), request)
                                .open()
                            == ALLOW);
    if (isAllowed) {
      request.remember();
    }
    return isAllowed;
  }

  @Override
  @NonNullByDefault({})
  protected Control createCustomArea(Composite parent) {
    Widgets.say(
        Widgets.paragraph(parent, "consent-problem"), request.problem().getFileName() + " runs:");
    Text commands =
        new Text(parent, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    commands.setFont(JFaceResources.getTextFont());
    commands.setText(request.commands());
    Widgets.identify(commands, "commands");
    int width = convertWidthInCharsToPixels(80);
    int height = commands.computeSize(width, SWT.DEFAULT).y + commands.getLineHeight();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, Math.min(height, convertHeightInCharsToPixels(20)))
        .applyTo(commands);
    Label place = Widgets.paragraph(parent, "consent-place");
    Widgets.say(place, "The problem is in " + request.problem().getParent() + ".");
    ((GridData) place.getLayoutData()).widthHint = width;
    return commands;
  }

  /** A key that was meant for the editor must not land on Allow. */
  @Override
  protected boolean customShouldTakeFocus() {
    return false;
  }

  @Override
  public void create() {
    super.create();
    getButton(REFUSE).setFocus();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
