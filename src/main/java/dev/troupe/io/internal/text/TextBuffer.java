package dev.troupe.io.internal.text;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.TextEncodings;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The text that has been read and not yet taken. Lengths count from its first byte. */
final class TextBuffer {
  static final int BLOCK_BYTES = 1 << 18;

  private final UnpackedInput input;
  private byte[] bytes = new byte[BLOCK_BYTES + 1];
  private int start;
  private int end;
  private boolean drained;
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

  /** Whether all the rest of the input is here. */
  boolean isDrained() {
    return drained;
  }

  boolean isUsedUp() {
    return drained && start == end;
  }

  /** Reads on until whole rows lie ahead, and returns their length; 0 at the end. */
  int wholeRows(Delimiter delimiter) throws IOException {
    while (true) {
      fill();
      int cut =
          drained ? end : BlockBoundaryFinder.lastRowEnd(bytes, start, end, delimiter, markedNames);
      if (cut > start || drained) {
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

  /** Copies rows into the room, or a larger one. Nothing is taken. */
  RowCursor copy(int length, Delimiter delimiter, byte[] room) {
    byte[] text =
        room.length >= length + RowCursor.SLACK
            ? room
            : new byte[length + length / 64 + RowCursor.SLACK];
    System.arraycopy(bytes, start, text, 0, length);
    return new RowCursor(text, length, delimiter, markedNames);
  }

  /** The lines within a length that begin with # or %, and go on as a name would. */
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

  void take(int length) {
    start += length;
  }

  private void fill() throws IOException {
    if (drained) {
      return;
    }
    System.arraycopy(bytes, start, bytes, 0, end - start);
    end -= start;
    start = 0;
    int room = bytes.length - 1 - end;
    int count = input.read(bytes, end, room);
    end += count;
    drained = count < room;
    if (drained && end > 0 && bytes[end - 1] == 0x1A) {
      end--; // The end-of-file mark of DOS.
    }
    if (drained && end > 0 && !EightByteScanner.endsLine(bytes[end - 1])) {
      bytes[end++] = '\n';
    }
  }
}
