package dev.taut.ui.wizards;

import dev.taut.ui.Ids;
import java.util.Map;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.wizards.newresource.BasicNewFileResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;

/** Fills the New menus of the window and of the Project Explorer. */
public final class NewMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return new IContributionItem[] {
      item("&Problem...", Ids.NEW_PROBLEM_WIZARD),
      item("&Study...", Ids.NEW_STUDY_WIZARD),
      item("P&roject...", Ids.NEW_PROJECT_WIZARD),
      item("&Example...", Ids.NEW_EXAMPLE_WIZARD),
      new Separator(),
      item("&Folder...", BasicNewFolderResourceWizard.WIZARD_ID),
      item("F&ile...", BasicNewFileResourceWizard.WIZARD_ID)
    };
  }

  private static IContributionItem item(String label, String wizard) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            workbench,
            wizard,
            IWorkbenchCommandConstants.FILE_NEW,
            CommandContributionItem.STYLE_PUSH);
    item.parameters = Map.of(IWorkbenchCommandConstants.FILE_NEW_PARM_WIZARDID, wizard);
    item.icon = workbench.getNewWizardRegistry().findWizard(wizard).getImageDescriptor();
    item.label = label.replace("&", "");
    item.mnemonic = String.valueOf(LegacyActionTools.extractMnemonic(label));
    return new CommandContributionItem(item);
  }
}
