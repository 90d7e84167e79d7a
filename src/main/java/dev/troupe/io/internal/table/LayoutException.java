package dev.troupe.io.internal.table;

/**
 * Thrown if a table cannot be read as asked. The code that catches it adds the file's name to the
 * message.
 */
public final class LayoutException extends RuntimeException {
  public LayoutException(String message) {
    super(message, null, false, false);
  }
}
