package dev.taut.ui.editor;

import dev.taut.model.text.Lexer;
import dev.taut.model.text.Token;
import dev.taut.ui.Colour;
import java.util.Optional;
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

/** Colours with the language's own lexer. No token spans lines, so changed lines are enough. */
public final class Colouring extends PresentationReconciler {
  public Colouring() {
    Repairer repairer = new Repairer();
    setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
  }

  public static Optional<Colour> colourOf(Token token) {
    return switch (token.kind()) {
      case KEYWORD -> Optional.of(Colour.KEYWORD);
      case NAME ->
          Lexer.CONNECTIVES.contains(token.text()) ? Optional.of(Colour.KEYWORD) : Optional.empty();
      case NUMBER -> Optional.of(Colour.NUMBER);
      case STRING -> Optional.of(Colour.STRING);
      case COMMENT -> Optional.of(Colour.COMMENT);
      default -> Optional.empty();
    };
  }

  private static StyleRange style(Token token, int offset, Colour colour) {
    int font = token.kind() == Token.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL;
    return new StyleRange(
        offset + token.span().start(), token.span().length(), colour.get(), null, font);
  }

  private static final class Repairer extends DefaultDamagerRepairer {
    Repairer() {
      super(new RuleBasedScanner());
    }

    @Override
    @NonNullByDefault({})
    public void createPresentation(TextPresentation presentation, ITypedRegion lines) {
      int offset = lines.getOffset();
      presentation.setDefaultStyleRange(new StyleRange(offset, lines.getLength(), null, null));
      try {
        for (Token token : Lexer.tokens(fDocument.get(offset, lines.getLength()))) {
          colourOf(token)
              .ifPresent(colour -> presentation.addStyleRange(style(token, offset, colour)));
        }
      } catch (BadLocationException e) {
        throw new IllegalStateException("The damaged lines are not in the document", e);
      }
    }
  }
}
