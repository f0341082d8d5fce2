package dev.taut.ui.examples;

import dev.taut.ui.Editors;
import dev.taut.ui.Failures;
import dev.taut.ui.Page;
import dev.taut.ui.Widgets;
import jakarta.inject.Inject;
import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** The Examples view: one click from an empty workspace to a problem that runs. */
public final class ExamplesPart {
  private final IWorkbenchWindow window;
  private final Page page;

  @Inject
  public ExamplesPart(Composite parent, IWorkbenchWindow window) {
    this.window = window;
    page = new Page(parent, 0);
    Composite body = page.body();
    Label heading = Widgets.paragraph(body, "examples-heading");
    heading.setFont(JFaceResources.getHeaderFont());
    Widgets.say(heading, "Start from an example");
    Widgets.say(
        Widgets.paragraph(body, "examples-hint"),
        "Click one to copy it into your workspace, then press Run.");
    for (Example example : Catalogue.examples()) {
      Link link = new Link(body, SWT.NONE);
      link.setText("<a>" + LegacyActionTools.escapeMnemonics(example.title()) + "</a>");
      link.addListener(SWT.Selection, event -> open(example));
      GridDataFactory.swtDefaults().indent(0, 9).applyTo(link);
      Widgets.identify(link, "example");
      Widgets.say(Widgets.paragraph(body, "example-summary"), example.summary());
    }
    page.reflow();
  }

  @Focus
  void focus() {
    page.setFocus();
  }

  private void open(Example example) {
    try {
      IProject project = example.copyInto(ResourcesPlugin.getWorkspace().getRoot());
      example.mainProblem().map(project::getFile).ifPresent(this::edit);
    } catch (CoreException | IOException e) {
      Failures.show("Cannot copy the example \"" + example.title() + "\" into the workspace.", e);
    }
  }

  private void edit(IFile problem) {
    Editors.open(window.getActivePage(), new FileEditorInput(problem));
    // The Project Explorer learns of the new project in a task that is still queued.
    page.getDisplay().asyncExec(() -> BasicNewResourceWizard.selectAndReveal(problem, window));
  }
}
