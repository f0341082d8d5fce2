package dev.taut.ui.projects;

import dev.taut.ui.Ids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;

/** Marks a project as Taut's, and gives it the builder. */
public final class Nature implements IProjectNature {
  private @Nullable IProject project;

  @Override
  public void configure() throws CoreException {
    setBuilt(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilt(false);
  }

  @Override
  public @Nullable IProject getProject() {
    return project;
  }

  @Override
  public void setProject(@Nullable IProject project) {
    this.project = project;
  }

  private static ICommand builderFor(IProjectDescription description) {
    ICommand builder = description.newCommand();
    builder.setBuilderName(Ids.BUILDER);
    return builder;
  }

  private void setBuilt(boolean built) throws CoreException {
    IProject owner = Objects.requireNonNull(project);
    IProjectDescription description = owner.getDescription();
    List<ICommand> builders = new ArrayList<>(Arrays.asList(description.getBuildSpec()));
    builders.removeIf(builder -> builder.getBuilderName().equals(Ids.BUILDER));
    if (built) {
      builders.add(builderFor(description));
    }
    description.setBuildSpec(builders.toArray(ICommand[]::new));
    owner.setDescription(description, null);
  }
}
