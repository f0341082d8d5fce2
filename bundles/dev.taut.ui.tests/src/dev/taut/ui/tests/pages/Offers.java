package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Driver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.Command;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.wizards.IWizardCategory;
import org.eclipse.ui.wizards.IWizardDescriptor;

/** What Find Actions, Show View, Import, Export and Preferences draw on. */
public final class Offers {
  private Offers() {}

  public static List<String> eclipseViews() throws Exception {
    return Driver.inUi(
        () ->
            Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view -> view.getId().startsWith("org.eclipse."))
                .map(IViewDescriptor::getLabel)
                .sorted()
                .toList());
  }

  /** Shows each page of the preferences, and returns the names of those that came up. */
  public static List<String> visitPreferences() throws Exception {
    return Driver.inUi(
        () -> {
          List<String> shown = new ArrayList<>();
          PreferenceDialog dialog =
              PreferencesUtil.createPreferenceDialogOn(null, null, null, null);
          dialog.setBlockOnOpen(false);
          dialog.open();
          for (IPreferenceNode node :
              dialog.getPreferenceManager().getElements(PreferenceManager.PRE_ORDER)) {
            dialog.getTreeViewer().setSelection(new StructuredSelection(node), true);
            if (dialog.getSelectedPage() == node.getPage()) {
              shown.add(node.getLabelText());
            }
          }
          dialog.close();
          return shown;
        });
  }

  /** Opens and closes each wizard of Import and Export, and returns their names. */
  public static List<String> visitTransfers() throws Exception {
    return Driver.inUi(
        () -> {
          List<String> shown = new ArrayList<>();
          visit(PlatformUI.getWorkbench().getImportWizardRegistry().getRootCategory(), shown);
          visit(PlatformUI.getWorkbench().getExportWizardRegistry().getRootCategory(), shown);
          return shown;
        });
  }

  private static void visit(IWizardCategory category, List<String> shown) throws CoreException {
    for (IWizardDescriptor each : category.getWizards()) {
      IWorkbenchWizard wizard = each.createWizard();
      wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
      WizardDialog dialog = new WizardDialog(null, wizard);
      dialog.setBlockOnOpen(false);
      dialog.open();
      shown.add(wizard.getWindowTitle().split(" ")[0] + " " + each.getLabel());
      dialog.close();
    }
    for (IWizardCategory inner : category.getCategories()) {
      visit(inner, shown);
    }
  }

  /** Reads the names of the commands that can be run now. */
  public static List<String> commands() throws Exception {
    return Driver.inUi(
        () -> {
          List<String> names = new ArrayList<>();
          for (Command command :
              PlatformUI.getWorkbench().getService(ICommandService.class).getDefinedCommands()) {
            if (command.isHandled() && command.isEnabled()) {
              names.add(command.getName());
            }
          }
          return names;
        });
  }
}
