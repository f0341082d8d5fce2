package dev.taut.ui.editor.pages;

import dev.taut.model.text.Token;
import dev.taut.ui.Colour;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** Colours text by its tokens. No token spans lines, so changed lines are enough. */
public class TokenColouring extends PresentationReconciler {
  /** The lexer is given whole lines. */
  public TokenColouring(
      Function<String, List<Token>> lexer, Function<Token, Optional<Colour>> colours) {
    DefaultDamagerRepairer repairer =
        new DefaultDamagerRepairer(new RuleBasedScanner()) {
          @Override
          @NonNullByDefault({})
          public void createPresentation(TextPresentation presentation, ITypedRegion lines) {
            int offset = lines.getOffset();
            presentation.setDefaultStyleRange(
                new StyleRange(offset, lines.getLength(), null, null));
            try {
              for (Token token : lexer.apply(fDocument.get(offset, lines.getLength()))) {
                colours
                    .apply(token)
                    .ifPresent(colour -> presentation.addStyleRange(style(token, offset, colour)));
              }
            } catch (BadLocationException e) {
              throw new IllegalStateException("The damaged lines are not in the document", e);
            }
          }
        };
    setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
  }

  private static StyleRange style(Token token, int offset, Colour colour) {
    int font = token.kind() == Token.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL;
    return new StyleRange(
        offset + token.span().start(), token.span().length(), colour.get(), null, font);
  }
}
