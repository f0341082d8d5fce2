package dev.taut.exchange.nl;

import java.util.List;

/**
 * A .col or .row file, with one name on each line.
 *
 * @param file how messages name it
 */
public record NameFile(String file, String text) {
  List<String> names() {
    return text.stripTrailing().lines().map(String::strip).toList();
  }
}
