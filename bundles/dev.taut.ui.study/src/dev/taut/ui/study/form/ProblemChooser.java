package dev.taut.ui.study.form;

import dev.taut.engine.TextFiles;
import dev.taut.ui.Ids;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.views.navigator.ResourceComparator;

/** Browses for a problem: in the workspace if the study is there, and else on the disk. */
final class ProblemChooser {
  private ProblemChooser() {}

  /** Returns the file as the study has to name it. */
  static Optional<String> choose(Shell shell, Path study) {
    IFile inWorkspace =
        ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(study));
    Optional<Path> chosen =
        inWorkspace == null ? onDisk(shell, study) : inWorkspace(shell, inWorkspace);
    // On Windows, no relative path leads to another drive.
    return chosen.map(
        file ->
            Objects.equals(file.getRoot(), study.getRoot())
                ? TextFiles.relative(study, file)
                : file.toString());
  }

  private static Optional<Path> inWorkspace(Shell shell, IFile study) {
    ElementTreeSelectionDialog dialog =
        new ElementTreeSelectionDialog(
            shell, new WorkbenchLabelProvider(), new WorkbenchContentProvider());
    dialog.setTitle("Choose a Problem");
    dialog.setMessage("The workspace's problems:");
    dialog.setHelpAvailable(false);
    dialog.setAllowMultiple(false);
    dialog.setInput(study.getWorkspace().getRoot());
    dialog.setComparator(new ResourceComparator(ResourceComparator.NAME));
    dialog.addFilter(
        new ViewerFilter() {
          @Override
          @NonNullByDefault({})
          public boolean select(Viewer viewer, Object parent, Object element) {
            String name = ((IResource) element).getName();
            return element instanceof IFile
                ? name.endsWith(Ids.PROBLEM_SUFFIX)
                : !name.startsWith(".");
          }
        });
    dialog.setValidator(
        chosen ->
            chosen.length == 1 && chosen[0] instanceof IFile
                ? new Status(IStatus.OK, "dev.taut.ui.study", "")
                : Status.error(""));
    // Selecting a neighbour opens the tree at the study's folder.
    firstProblemIn(study.getParent()).ifPresent(dialog::setInitialSelection);
    return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
        ? Optional.ofNullable(file.getLocation()).map(IPath::toPath)
        : Optional.empty();
  }

  private static Optional<IResource> firstProblemIn(IContainer folder) {
    try {
      return Arrays.stream(folder.members())
          .filter(member -> member.getName().endsWith(Ids.PROBLEM_SUFFIX))
          .findFirst();
    } catch (CoreException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> onDisk(Shell shell, Path study) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setFilterPath(String.valueOf(study.getParent()));
    dialog.setFilterExtensions("*" + Ids.PROBLEM_SUFFIX);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
