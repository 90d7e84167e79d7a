package dev.troupe.io.internal.text;

/** A fault in a line, on its way to whoever knows the file's name and where the block began. */
public final class LineException extends RuntimeException {
  /** Counted from 0 at the start of the block. */
  final int line;

  LineException(int line, String message) {
    super(message, null, false, false);
    this.line = line;
  }
}
