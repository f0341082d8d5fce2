package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Driver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;

/** The projects, as they lie on the disk and as the Problems view is told of them. */
public final class Workspace {
  private Workspace() {}

  public static IProject project(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  public static Path path(String inWorkspace) {
    return ResourcesPlugin.getWorkspace().getRoot().getLocation().append(inWorkspace).toPath();
  }

  public static String read(String inWorkspace) throws Exception {
    return Files.readString(path(inWorkspace));
  }

  /** Leaves the note that {@code taut DIR} does. */
  public static void askToOpen(Path wanted) throws Exception {
    Path notes = Files.createDirectories(path(".metadata/taut-open"));
    Files.move(
        Files.writeString(notes.resolve("draft"), wanted.toString()),
        notes.resolve("test.request"));
  }

  /** Waits until so many results are stored beside a folder's problems. */
  public static void awaitResults(Path folder, int count) throws Exception {
    Driver.probe(
            "the stored results",
            () -> folder.resolve("runs").toFile().list((any, name) -> name.endsWith(".tautrun")))
        .await(names -> names != null && names.length == count);
  }

  /** Waits until these files, and no others, have errors or warnings. */
  public static void awaitMarked(String... paths) throws Exception {
    Driver.probe("the marked files", Workspace::marked).awaitValue(List.of(paths));
  }

  public static List<String> marked() throws Exception {
    return Arrays.stream(
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .map(marker -> marker.getResource().getFullPath().makeRelative().toString())
        .distinct()
        .sorted()
        .toList();
  }

  /** Waits for a project's first run to be stored. */
  public static IFile onlyResultOf(String project) throws Exception {
    IFolder folder = project(project).getFolder("runs");
    return (IFile)
        Driver.probe(
                "the result's file",
                () -> folder.exists() ? List.of(folder.members()) : List.<IResource>of())
            .await(files -> files.size() == 1 && files.get(0).getName().endsWith(".tautrun"))
            .get(0);
  }
}
