package dev.troupe.graph;

/**
 * Thrown when a file, a name or a setting is wrong. The message says where the problem is, what it
 * is, and how to fix it.
 */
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
