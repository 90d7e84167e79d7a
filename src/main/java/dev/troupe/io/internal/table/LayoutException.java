package dev.troupe.io.internal.table;

/** A table cannot be read as asked. Whoever knows the file's name adds it to the message. */
public final class LayoutException extends RuntimeException {
  public LayoutException(String message) {
    super(message, null, false, false);
  }
}
