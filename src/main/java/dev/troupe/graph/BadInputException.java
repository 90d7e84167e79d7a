package dev.troupe.graph;

/** A file, a name or a setting is wrong. The message gives the place, the cause and the cure. */
public final class BadInputException extends IllegalArgumentException {
  /** Reports a fault in what the user supplied. */
  public BadInputException(String message) {
    super(message);
  }

  /** Reports a fault in what the user supplied, which a lower layer found. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
