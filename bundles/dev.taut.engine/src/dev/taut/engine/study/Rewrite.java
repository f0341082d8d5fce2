package dev.taut.engine.study;

import dev.taut.model.text.Lexer;
import dev.taut.model.text.Span;
import dev.taut.model.text.Token;
import dev.taut.model.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives one statement of a text new wording, and leaves what has not changed as it was laid out.
 */
final class Rewrite {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

  private final String text;
  private final Span place;
  private final String old;
  private final String fresh;

  Rewrite(String text, Span place, String fresh) {
    this.text = text;
    this.place = place;
    this.old = text.substring(place.start(), place.end());
    this.fresh = fresh;
  }

  /** Returns whole texts, the gentlest first. The last replaces all of the statement. */
  List<String> candidates() {
    List<Token> was = codeOf(old);
    List<Token> is = codeOf(fresh);
    int shorter = Math.min(was.size(), is.size());
    int head = 0;
    while (head < shorter && was.get(head).text().equals(is.get(head).text())) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter && fromEnd(was, tail).text().equals(fromEnd(is, tail).text())) {
      tail++;
    }
    List<String> texts = new ArrayList<>();
    if (head + tail < shorter) {
      texts.add(splice(inside(was, head, tail), inside(is, head, tail)));
    }
    texts.add(splice(between(was, head, tail), between(is, head, tail)));
    texts.add(splice(new Span(0, old.length()), new Span(0, fresh.length())));
    return texts;
  }

  static String lineBreakOf(String text) {
    Matcher first = LINE_BREAK.matcher(text);
    return first.find() ? first.group() : "\n";
  }

  static int lineStart(String text, int offset) {
    return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  }

  static List<String> commentsIn(String text) {
    return Lexer.tokens(text).stream()
        .filter(token -> token.kind() == Kind.COMMENT)
        .map(Token::text)
        .toList();
  }

  /** Comments in the stretch that is cut move to their own lines above the statement. */
  private String splice(Span cut, Span paste) {
    String pasted = fresh.substring(paste.start(), paste.end());
    List<String> homeless = new ArrayList<>(commentsIn(old.substring(cut.start(), cut.end())));
    commentsIn(pasted).forEach(homeless::remove);
    int line = lineStart(text, place.start());
    StringBuilder result = new StringBuilder(text.substring(0, line));
    homeless.forEach(comment -> result.append(comment).append(lineBreakOf(text)));
    return result
        + text.substring(line, place.start() + cut.start())
        + pasted
        + text.substring(place.start() + cut.end());
  }

  private static List<Token> codeOf(String statement) {
    return Lexer.tokens(statement).stream().filter(token -> token.kind() != Kind.COMMENT).toList();
  }

  private static Token fromEnd(List<Token> tokens, int distance) {
    return tokens.get(tokens.size() - 1 - distance);
  }

  /** Returns the tokens between a head and a tail. */
  private static Span inside(List<Token> tokens, int head, int tail) {
    return new Span(tokens.get(head).span().start(), fromEnd(tokens, tail).span().end());
  }

  /** Returns them with the space around them. */
  private static Span between(List<Token> tokens, int head, int tail) {
    return new Span(
        head == 0 ? 0 : tokens.get(head - 1).span().end(),
        tail == 0 ? fromEnd(tokens, 0).span().end() : fromEnd(tokens, tail - 1).span().start());
  }
}
