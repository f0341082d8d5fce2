package dev.taut.model.text;

import dev.taut.model.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts text into tokens. It never fails: what it cannot read becomes an invalid token. */
public final class Lexer {
  /** The words that begin a problem's statements. */
  public static final List<String> KEYWORDS =
      List.of("problem", "param", "var", "let", "minimize", "maximize", "constraint", "simulation");

  /**
   * These begin a statement only at a line's start and before a name or text, so they can be names
   * too.
   */
  private static final Pattern CLAUSE =
      Pattern.compile("input\\h*+\"|output\\h++(?!(in|integer|within|and|or)\\b)[\\p{L}_]");

  /** The words with a meaning inside statements. */
  public static final List<String> CONNECTIVES =
      List.of("in", "integer", "within", "and", "or", "not");

  private static final Pattern NUMBER =
      Pattern.compile("(\\d++(\\.(?!\\.)\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** These are symbols between square brackets, where units are written, and nowhere else. */
  static final List<String> UNIT_SIGNS = List.of("°", "%", "‰");

  private static final List<String> SYMBOLS =
      List.of(
          "..", "<=", ">=", "!=", "<", ">", "=", "+", "-", "*", "/", "^", "(", ")", "[", "]", "{",
          "}", ",", ":");
  private static final Map<String, String> OTHER_SPELLINGS =
      Map.of("**", "^", "==", "=", "≤", "<=", "≥", ">=", "≠", "!=", "−", "-", "×", "*", "·", "*");

  private final String text;
  private final List<String> keywords;
  private final Matcher number;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int openBrackets;
  private boolean startsLine = true;

  private Lexer(String text, List<String> keywords) {
    this.text = text;
    this.keywords = keywords;
    this.number = NUMBER.matcher(text);
  }

  /** Returns the tokens of a problem, comments included. */
  public static List<Token> tokens(String text) {
    return tokens(text, KEYWORDS);
  }

  /** Returns the tokens of a text in the same style whose statements begin with other words. */
  public static List<Token> tokens(String text, List<String> keywords) {
    Lexer lexer = new Lexer(text, keywords);
    while (lexer.at < text.length()) {
      lexer.step();
    }
    return lexer.tokens;
  }

  public static List<Token> withoutComments(String text) {
    return tokens(text).stream().filter(token -> token.kind() != Kind.COMMENT).toList();
  }

  /** Returns the name or keyword that a text begins with, which may be empty. */
  public static String firstWord(String text) {
    return text.substring(0, new Lexer(text, KEYWORDS).skip(0, Lexer::continuesName));
  }

  private void step() {
    int c = text.codePointAt(at);
    if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
      startsLine |= isBreak(c);
      at++;
    } else if (c == '#') {
      int end = skip(at, next -> !isBreak(next));
      add(Kind.COMMENT, text.substring(at, end), end);
    } else if (c == '"') {
      string();
    } else if (Character.isLetter(c) || c == '_') {
      int end = skip(at, Lexer::continuesName);
      String word = text.substring(at, end);
      boolean isClause =
          startsLine
              && keywords.contains("simulation")
              && (word.equals("input") || word.equals("output"))
              && CLAUSE.matcher(text).region(at, text.length()).lookingAt();
      add(isClause || keywords.contains(word) ? Kind.KEYWORD : Kind.NAME, word, end);
    } else if (number.region(at, text.length()).lookingAt()) {
      add(Kind.NUMBER, number.group(), number.end());
    } else if (isRaisedDigit(c)
        || "⁻⁺".indexOf(c) >= 0 && skip(at + 1, Lexer::isRaisedDigit) > at + 1) {
      exponent(c);
    } else if (openBrackets > 0 && UNIT_SIGNS.contains(Character.toString(c))) {
      add(Kind.SYMBOL, Character.toString(c), at + 1);
    } else {
      symbol(c);
    }
  }

  /** Reads x⁻² as x, ^, - and 2. The ^ takes up no text. */
  private void exponent(int first) {
    add(Kind.SYMBOL, "^", at);
    if (!isRaisedDigit(first)) {
      add(Kind.SYMBOL, first == '⁻' ? "-" : "+", at + 1);
    }
    int end = skip(at, Lexer::isRaisedDigit);
    StringBuilder digits = new StringBuilder();
    text.substring(at, end).chars().forEach(digit -> digits.append(RAISED_DIGITS.indexOf(digit)));
    add(Kind.NUMBER, digits.toString(), end);
  }

  private static boolean isRaisedDigit(int c) {
    return RAISED_DIGITS.indexOf(c) >= 0;
  }

  private void string() {
    int end = at;
    do {
      end = skip(end + 1, c -> c != '"' && !isBreak(c));
      if (!text.startsWith("\"", end)) {
        add(Kind.INVALID, "This text has no closing quote. End it with \" on the same line.", end);
        return;
      }
      end++;
    } while (text.startsWith("\"", end));
    add(Kind.STRING, text.substring(at + 1, end - 1).replace("\"\"", "\""), end);
  }

  private void symbol(int c) {
    if (isConflictMarker()) {
      add(
          Kind.INVALID,
          "This is a Git conflict marker. Keep one side of the merge and delete the markers.",
          skip(at, next -> !isBreak(next)));
      return;
    }
    if (text.startsWith("...", at)) {
      add(
          Kind.INVALID,
          "A range has two dots. Write 0 .. 5, or for a half 0 .. 0.5.",
          at + "...".length());
      return;
    }
    for (Map.Entry<String, String> spelling : OTHER_SPELLINGS.entrySet()) {
      if (text.startsWith(spelling.getKey(), at)) {
        add(Kind.SYMBOL, spelling.getValue(), at + spelling.getKey().length());
        return;
      }
    }
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, at)) {
        add(Kind.SYMBOL, symbol, at + symbol.length());
        return;
      }
    }
    add(Kind.INVALID, complaintAbout(c), at + Character.charCount(c));
  }

  private boolean isConflictMarker() {
    return startsLine
        && Stream.of("<<<<<<<", "=======", ">>>>>>>", "|||||||")
            .anyMatch(marker -> text.startsWith(marker, at));
  }

  static String complaintAbout(int c) {
    boolean invisible = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    String shown =
        invisible ? String.format(Locale.ROOT, "U+%04X", c) : "'" + Character.toString(c) + "'";
    String remedy =
        switch (c) {
          case ';' -> "Statements need no ending, so remove it.";
          case '%' -> "Write mod(a, b) for a remainder, or # for a comment.";
          case '°' -> "A unit goes in brackets, as in 30 [°].";
          case '&' -> "Write 'and'.";
          case '|' -> "Write 'or', or abs(x) for a magnitude.";
          case '!' -> "Write 'not'.";
          case '\'', '“', '”' -> "Put text in straight double quotes.";
          default -> "Remove it, or put it in a comment after #.";
        };
    return "The character " + shown + " has no meaning here. " + remedy;
  }

  private int skip(int from, IntPredicate belongs) {
    int end = from;
    while (end < text.length() && belongs.test(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private void add(Kind kind, String meaning, int end) {
    tokens.add(new Token(kind, meaning, new Span(at, end), startsLine));
    if (kind == Kind.KEYWORD) {
      openBrackets = 0;
    } else if (kind == Kind.SYMBOL && meaning.equals("[")) {
      openBrackets++;
    } else if (kind == Kind.SYMBOL && meaning.equals("]") && openBrackets > 0) {
      openBrackets--;
    }
    startsLine = false;
    at = end;
  }

  private static boolean continuesName(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || Character.getType(c) == Character.NON_SPACING_MARK
        || c >= '₀' && c <= '₉';
  }

  private static boolean isBreak(int c) {
    return c == '\n' || c == '\r';
  }
}
