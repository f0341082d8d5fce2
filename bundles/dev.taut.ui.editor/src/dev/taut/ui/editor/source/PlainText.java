package dev.taut.ui.editor.source;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl.IInformationPresenter;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.widgets.Display;

/** Wraps the text of a hover. Eclipse's own presenter would read a user's "<b>" as markup. */
@NonNullByDefault({})
final class PlainText implements IInformationPresenter {
  private static final Pattern LONG_LINE =
      Pattern.compile("(?m)\\G(?:(.{1,64})(?: +|$\\R?)|(.{64})|\\R)");

  @Override
  public String updatePresentation(
      Display display, String text, TextPresentation styles, int width, int height) {
    return LONG_LINE
        .matcher(text)
        .results()
        .map(line -> line.group().stripTrailing())
        .collect(Collectors.joining("\n"));
  }
}
