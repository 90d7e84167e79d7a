package dev.troupe.io.internal.text;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.TextEncodings;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Buffers the text that has been read from the input but not yet consumed. All lengths count from
 * the first unconsumed byte.
 */
final class TextBuffer {
  static final int BLOCK_BYTES = 1 << 18;

  private final UnpackedInput input;
  private byte[] bytes = new byte[BLOCK_BYTES + 1];
  private int start;
  private int end;
  private boolean inputEnded;
  private boolean markedNames;
  private int longestRow = 1 << 22;

  TextBuffer(UnpackedInput input) {
    this.input = input;
  }

  void allowLongLines() {
    longestRow = 1 << 30;
  }

  void allowMarkedNames(boolean allowed) {
    markedNames = allowed;
  }

  /** Whether the input has been read to its end, so that all remaining text is in this buffer. */
  boolean isInputEnded() {
    return inputEnded;
  }

  boolean isAllConsumed() {
    return inputEnded && start == end;
  }

  /**
   * Reads until the buffer holds at least one complete row, and returns the length in bytes of all
   * complete rows. Returns 0 at the end of the input.
   */
  int wholeRows(Delimiter delimiter) throws IOException {
    while (true) {
      fill();
      int cut =
          inputEnded
              ? end
              : BlockBoundaryFinder.lastRowEnd(bytes, start, end, delimiter, markedNames);
      if (cut > start || inputEnded) {
        return cut - start;
      }
      if (end - start >= longestRow) {
        throw new LineException(
            0,
            "this row is longer than "
                + MessageText.megabytes(longestRow)
                + "; is a quote left open, or is this no such file?");
      }
      bytes = Arrays.copyOf(bytes, 2 * bytes.length - 1);
    }
  }

  /**
   * Copies the next {@code length} bytes into {@code space}, or into a new array if that is too
   * small, and returns a cursor over them. Nothing is consumed.
   */
  RowCursor copy(int length, Delimiter delimiter, byte[] space) {
    byte[] text =
        space.length >= length + RowCursor.PADDING_BYTES
            ? space
            : new byte[length + length / 64 + RowCursor.PADDING_BYTES];
    System.arraycopy(bytes, start, text, 0, length);
    return new RowCursor(text, length, delimiter, markedNames);
  }

  /**
   * The lines in the next {@code length} bytes that begin with # or % but could be rows, such as
   * "#oak,#elm".
   */
  List<String> markedLines(int length) {
    List<String> lines = new ArrayList<>();
    for (int at = start; at < start + length; at++) {
      if ((bytes[at] == '#' || bytes[at] == '%')
          && (at == start || EightByteScanner.endsLine(bytes[at - 1]))
          && !RowCursor.beginsComment(bytes, at, true)) {
        int from = at;
        while (!EightByteScanner.endsLine(bytes[at])) {
          at++;
        }
        lines.add(TextEncodings.decode(bytes, from, at));
      }
    }
    return lines;
  }

  /**
   * Reads on until the input ends or more than this many lines have, and returns whether it has no
   * more.
   */
  boolean takeInAllIfAtMost(int lines) throws IOException {
    while (true) {
      fill();
      int ended = 0;
      for (int at = start + 1; at < end; at++) {
        ended +=
            EightByteScanner.endsLine(bytes[at]) && !EightByteScanner.endsLine(bytes[at - 1])
                ? 1
                : 0;
      }
      if (inputEnded || ended > lines || bytes.length > 1 << 29) {
        return inputEnded && ended <= lines;
      }
      bytes = Arrays.copyOf(bytes, 2 * bytes.length - 1);
    }
  }

  void consume(int length) {
    start += length;
  }

  private void fill() throws IOException {
    if (inputEnded) {
      return;
    }
    System.arraycopy(bytes, start, bytes, 0, end - start);
    end -= start;
    start = 0;
    int space = bytes.length - 1 - end;
    int count = input.read(bytes, end, space);
    end += count;
    inputEnded = count < space;
    if (inputEnded && end > 0 && bytes[end - 1] == 0x1A) {
      end--; // The end-of-file mark of DOS.
    }
    if (inputEnded && end > 0 && !EightByteScanner.endsLine(bytes[end - 1])) {
      bytes[end++] = '\n';
    }
  }
}
