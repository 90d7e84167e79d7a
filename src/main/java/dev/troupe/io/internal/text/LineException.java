package dev.troupe.io.internal.text;

/**
 * An error in one line of a block. {@link RowScanner} catches it, and adds the file's name and the
 * line number in the file.
 */
public final class LineException extends RuntimeException {
  /** Counted from 0 at the start of the block. */
  final int line;

  LineException(int line, String message) {
    super(message, null, false, false);
    this.line = line;
  }
}
