package dev.taut.model.text;

import dev.taut.model.Statement;
import dev.taut.model.Unreadable;
import dev.taut.model.text.Token.Kind;
import java.util.List;
import java.util.stream.IntStream;

/** Brings a statement's old text up to date with its model, changing as little as it can. */
final class Patch {
  private Patch() {}

  static String apply(String old, Statement statement, String lineBreak) {
    String fresh = Printer.print(statement);
    if (old.isEmpty() || statement instanceof Unreadable) {
      return fresh;
    }
    if (Printer.print(Source.parse(old).problem().getStatements().get(0)).equals(fresh)) {
      return old;
    }
    List<Token> was = Lexer.withoutComments(old);
    List<Token> is = Lexer.withoutComments(fresh);
    int shorter = Math.min(was.size(), is.size());
    int head = 0;
    while (head < shorter && same(was.get(head), is.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && same(was.get(was.size() - 1 - tail), is.get(is.size() - 1 - tail))) {
      tail++;
    }
    // Where tokens are only replaced, the old space on either side stays too.
    boolean keepSpace = head + tail < shorter;
    Span cut = middle(was, head, tail, false);
    Span paste = middle(is, head, tail, false);
    if (keepSpace) {
      Span tight = middle(was, head, tail, true);
      Span inner = middle(is, head, tail, true);
      String patched = splice(old, tight, fresh.substring(inner.start(), inner.end()), lineBreak);
      if (sameTokens(Lexer.withoutComments(patched), is)) {
        return patched;
      }
    }
    return splice(old, cut, fresh.substring(paste.start(), paste.end()), lineBreak);
  }

  /** Returns the tokens between a head and a tail, tightly or with the space around them. */
  private static Span middle(List<Token> tokens, int head, int tail, boolean tight) {
    Span last = tokens.get(tokens.size() - 1 - tail).span();
    if (tight) {
      return new Span(tokens.get(head).span().start(), last.end());
    }
    return new Span(
        head == 0 ? 0 : tokens.get(head - 1).span().end(),
        tail == 0 ? last.end() : tokens.get(tokens.size() - tail).span().start());
  }

  /** Comments in the stretch that is cut move to their own lines above the statement. */
  private static String splice(String old, Span cut, String replacement, String lineBreak) {
    StringBuilder text = new StringBuilder();
    for (Token token : Lexer.tokens(old.substring(cut.start(), cut.end()))) {
      if (token.kind() == Kind.COMMENT) {
        text.append(token.text()).append(lineBreak);
      }
    }
    return text + old.substring(0, cut.start()) + replacement + old.substring(cut.end());
  }

  private static boolean sameTokens(List<Token> a, List<Token> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> same(a.get(i), b.get(i)));
  }

  private static boolean same(Token a, Token b) {
    if (a.kind() == Kind.NUMBER && b.kind() == Kind.NUMBER) {
      return Double.parseDouble(a.text()) == Double.parseDouble(b.text());
    }
    return a.kind() == b.kind() && a.text().equals(b.text());
  }
}
