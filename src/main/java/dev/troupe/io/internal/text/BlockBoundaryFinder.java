package dev.troupe.io.internal.text;

/**
 * Finds where the last complete row in a buffer ends, so that text can be cut into blocks without
 * splitting a row. A line break inside a quoted CSV field does not end a row.
 */
final class BlockBoundaryFinder {
  private BlockBoundaryFinder() {}

  /** The end of the last whole row before {@code to}, or {@code from} if there is none. */
  static int lastRowEnd(byte[] text, int from, int to, Delimiter delimiter, boolean markedNames) {
    // A carriage return at the very end may be half of a CRLF.
    int limit = to > from && text[to - 1] == '\r' ? to - 1 : to;
    if (delimiter.isCsv() && EightByteScanner.contains(text, from, limit, (byte) '"')) {
      return lastUnquotedLineEnd(text, from, limit, delimiter.mark, markedNames);
    }
    int end = limit;
    while (end > from && !EightByteScanner.endsLine(text[end - 1])) {
      end--;
    }
    return end;
  }

  private enum State {
    LINE_START,
    FIELD_START,
    FIELD,
    QUOTED,
    AFTER_QUOTE,
    COMMENT
  }

  private static int lastUnquotedLineEnd(
      byte[] text, int from, int to, byte mark, boolean markedNames) {
    int end = from;
    State state = State.LINE_START;
    for (int at = from; at < to; at++) {
      byte c = text[at];
      if (state == State.QUOTED) {
        state = c == '"' ? State.AFTER_QUOTE : state;
      } else if (EightByteScanner.endsLine(c)) {
        end = at + 1;
        state = State.LINE_START;
      } else if (state == State.COMMENT
          || (state == State.LINE_START && RowCursor.beginsComment(text, at, markedNames))) {
        state = State.COMMENT;
      } else if (c == mark) {
        state = State.FIELD_START;
      } else if (state != State.FIELD) {
        boolean padding = c == ' ' || c == '\t' || c == (byte) 0xC2 || c == (byte) 0xA0;
        state = c == '"' ? State.QUOTED : padding ? State.FIELD_START : State.FIELD;
      }
    }
    return end;
  }
}
