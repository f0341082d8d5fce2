package dev.taut.api.testing;

/** A broken contract, in words for the plug-in's author. */
final class Breach extends AssertionError {
  private static final long serialVersionUID = 1;

  Breach(String message) {
    super(message);
  }

  Breach(Class<?> culprit, String what) {
    this(nameOf(culprit) + " " + what);
  }

  Breach(Class<?> culprit, String what, Throwable cause) {
    super(nameOf(culprit) + " " + what, cause);
  }

  private static String nameOf(Class<?> type) {
    return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
  }
}
