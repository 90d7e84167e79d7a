package dev.troupe.io.internal.text;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.TextEncodings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cursor over a block of whole lines, which splits each into fields without making a string.
 *
 * <p>Lines end in LF, CRLF or CR. Fields lose their padding and their quotes. This is written by
 * hand, not with a CSV library, because it decides how long a large graph takes to load.
 */
public final class RowCursor {
  /**
   * The spare bytes that a block has after its last line end, so that eight bytes can be read at
   * any position.
   */
  static final int PADDING_BYTES = 32;

  private static final int[] POWERS_OF_TEN =
      IntStream.iterate(1, power -> 10 * power).limit(9).toArray();

  final byte[] text;
  private final int end;
  private final Delimiter delimiter;
  private final boolean markedNames;
  private int position;
  private int rowStart;
  private int rowLine;
  private int lines;
  private int[] bounds = new int[16];
  private int count;
  private int width;
  private boolean comment;

  /** The text up to {@code end} must finish with a line end. The cursor may modify the array. */
  RowCursor(byte[] text, int end, Delimiter delimiter, boolean markedNames) {
    this.markedNames = markedNames;
    this.text = text;
    this.end = end;
    this.delimiter = delimiter;
  }

  /** Moves to the next row that is neither empty nor a comment. */
  public boolean next() {
    while (nextLine()) {
      if (count > 0) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line, whatever it holds. */
  public boolean nextLine() {
    rowStart = position;
    rowLine = lines;
    count = 0;
    width = 0;
    if (position >= end) {
      return false;
    }
    int at = skipPadding(position);
    comment =
        (beginsComment(text, at, markedNames) && (at == position || endsBlankField(text[at + 1])))
            || (delimiter == Delimiter.DIMACS && (text[at] | 0x20) == 'c');
    if (comment) {
      while (!EightByteScanner.endsLine(text[at])) {
        at++;
      }
    } else {
      at = delimiter.mark == ' ' ? splitAtBlanks(at) : splitAtMarks(at);
    }
    position = afterLineEnd(at);
    lines++;
    return true;
  }

  /**
   * Whether a comment begins here. If names may begin with # or %, that character starts a comment
   * only when it is doubled or followed by a blank or the line end.
   */
  static boolean beginsComment(byte[] text, int at, boolean markedNames) {
    return (text[at] == '#' || text[at] == '%')
        && (!markedNames || endsBlankField(text[at + 1]) || text[at + 1] == text[at]);
  }

  /**
   * The fast path for lines that hold just two plain integers. It adds them as edges, and stops at
   * the first other line. Each integer must be from {@code least} to {@code most}, and {@code
   * least} is subtracted from it.
   */
  public void takePlainPairs(EdgeBatch into, int least, int most) {
    takePlainPairs(into, least, most, 0);
  }

  /**
   * The fast path for lines that hold two plain integers and then {@code extraFields} more fields,
   * which are skipped. It adds the integers as edges, and stops at the first other line. Each
   * integer must be from {@code least} to {@code most}, and {@code least} is subtracted from it.
   */
  public void takePlainPairs(EdgeBatch into, int least, int most, int extraFields) {
    byte[] text = this.text;
    byte mark = delimiter.mark;
    byte otherMark = mark == ' ' ? (byte) '\t' : mark;
    int at = position;
    int taken = 0;
    while (at < end) {
      long first = EightByteScanner.word(text, at);
      int firstDigits = EightByteScanner.leadingDigits(first);
      int gap = at + firstDigits;
      long second = EightByteScanner.word(text, gap + 1);
      int secondDigits = EightByteScanner.leadingDigits(second);
      int lineEnd =
          extraFields == 0
              ? gap + 1 + secondDigits
              : afterPlainFields(gap + 1 + secondDigits, extraFields);
      if (!isPlain(first, firstDigits)
          || !isPlain(second, secondDigits)
          || (text[gap] != mark && text[gap] != otherMark)
          || lineEnd < 0
          || !EightByteScanner.endsLine(text[lineEnd])) {
        break;
      }
      int source = EightByteScanner.value(first, firstDigits);
      int target = EightByteScanner.value(second, secondDigits);
      if ((source - least | target - least | most - source | most - target) < 0) {
        break;
      }
      into.add(source - least, target - least);
      at = afterLineEnd(lineEnd);
      taken++;
    }
    position = at;
    lines += taken;
  }

  /**
   * The fast path for lines whose two integers may be as large as a {@code long}. It takes as many
   * as fit into the array, and returns the number of their integers.
   */
  public int takeLongPairs(long[] into, int extraFields) {
    byte mark = delimiter.mark;
    byte otherMark = mark == ' ' ? (byte) '\t' : mark;
    int taken = 0;
    while (position < end && taken < into.length) {
      int gap = scanLong(position, into, taken);
      if (gap < 0 || (text[gap] != mark && text[gap] != otherMark)) {
        break;
      }
      int afterEnds = scanLong(gap + 1, into, taken + 1);
      int lineEnd = afterEnds < 0 ? -1 : afterPlainFields(afterEnds, extraFields);
      if (lineEnd < 0 || !EightByteScanner.endsLine(text[lineEnd])) {
        break;
      }
      position = afterLineEnd(lineEnd);
      lines++;
      taken += 2;
    }
    return taken;
  }

  /**
   * Stores the {@code long} that begins here and returns where it ends, or -1 unless Java would
   * print it so.
   */
  private int scanLong(int start, long[] into, int index) {
    int first = text[start] == '-' ? start + 1 : start;
    int at = first;
    long value = 0;
    for (int digits = 8; digits == 8 && at - first < 20; at += digits) {
      long word = EightByteScanner.word(text, at);
      digits = EightByteScanner.leadingDigits(word);
      value =
          digits == 0
              ? value
              : value * POWERS_OF_TEN[digits] + EightByteScanner.value(word, digits);
    }
    into[index] = first == start ? value : -value;
    boolean isPlain =
        at > first && at - first < 20 && value >= 0 && (text[first] != '0' || at == start + 1);
    return isPlain ? at : -1;
  }

  /** Estimates the number of lines from the start of the block, and adds a small margin. */
  public int estimateLines() {
    int sampled = Math.min(end, 1 << 13);
    long lineEnds = 0;
    for (int at = 0; at < sampled; at++) {
      lineEnds += text[at] == '\n' ? 1 : 0;
    }
    return (int) (1.05 * lineEnds * end / Math.max(1, sampled)) + 1;
  }

  /** The number of fields up to the last that is not empty. */
  public int count() {
    return count;
  }

  /** The number of fields, the empty ones at the end included. */
  public int width() {
    return width;
  }

  public boolean isComment() {
    return comment;
  }

  public boolean has(int field) {
    return field >= 0 && field < count && from(field) < to(field);
  }

  /** The length of a field in bytes. The field must exist. */
  public int length(int field) {
    return to(field) - from(field);
  }

  /** A field, which is empty if the row is too short. */
  public String text(int field) {
    return has(field) ? TextEncodings.decode(text, from(field), to(field)) : "";
  }

  public List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  /** The line as it stands in the file. */
  public String line() {
    return TextEncodings.decode(text, rowStart, position).strip();
  }

  /** The rest of the line from the start of a field, which must exist. */
  public String rest(int field) {
    return TextEncodings.decode(text, from(field), position).strip();
  }

  /** Whether a field begins with this ASCII character. */
  public boolean beginsWith(int field, char first) {
    return has(field) && text[from(field)] == first;
  }

  /** A quick test that compares a field with a text up to the first character beyond ASCII. */
  public boolean mayEqual(int field, String value) {
    int length = to(field) - from(field);
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) >= 0x80) {
        return true;
      } else if (i == length || text[from(field) + i] != value.charAt(i)) {
        return false;
      }
    }
    return length == value.length() && length > 0;
  }

  /** Whether a field is this ASCII word, in any letter case. */
  public boolean is(int field, String word) {
    if (!has(field) || to(field) - from(field) != word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if ((text[from(field) + i] | 0x20) != (word.charAt(i) | 0x20)) {
        return false;
      }
    }
    return true;
  }

  /** A field's value if it is only digits, capped at 10^18; else -1. */
  public long natural(int field) {
    return has(field) ? NumberParser.natural(text, from(field), to(field)) : -1;
  }

  /** A field's value, or NaN if it is no number. */
  public double number(int field, boolean decimalComma) {
    return has(field) ? NumberParser.parse(text, from(field), to(field), decimalComma) : Double.NaN;
  }

  /** The name in a field. In CSV, a {@link FormulaGuardMark} is removed. */
  public String name(int field) {
    String cell = text(field);
    return delimiter.isCsv() && FormulaGuardMark.isMarked(cell) ? cell.substring(1) : cell;
  }

  /** The code of the name in a field. In CSV, a {@link FormulaGuardMark} is removed first. */
  public int code(int field, NameTable names) {
    int from = from(field);
    if (text[from] == '\'' && delimiter.isCsv() && FormulaGuardMark.isMarked(text(field))) {
      from++;
    }
    // This runs for every name of a large file, so it does without the lambdas of InputChecks.at.
    try {
      return names.code(text, from, to(field));
    } catch (BadInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /**
   * The code of a name that the caller derived from this row. An invalid name is reported at this
   * line.
   */
  public int code(String name, NameTable names) {
    return InputChecks.at(this::error, () -> names.code(name));
  }

  /** An error in the current row. */
  public LineException error(String message) {
    return new LineException(rowLine, message);
  }

  /** The current row's line, counted from 0 at the start of the block. */
  public int lineInBlock() {
    return rowLine;
  }

  int linesRead() {
    return lines;
  }

  int rowStart() {
    return rowStart;
  }

  int position() {
    return position;
  }

  private int from(int field) {
    return bounds[2 * field];
  }

  private int to(int field) {
    return bounds[2 * field + 1];
  }

  /**
   * Skips this many fields, and returns where they end. Returns -1 if one is missing or empty; a
   * blank or a quote inside a field stops the scan.
   */
  private int afterPlainFields(int start, int fields) {
    byte mark = delimiter.mark;
    int at = start;
    for (int field = 0; field < fields; field++) {
      if (at >= end || (text[at] != mark && (mark != ' ' || text[at] != '\t'))) {
        return -1;
      }
      int from = ++at;
      while (text[at] > '"' && text[at] != mark) {
        at++;
      }
      if (at == from) {
        return -1;
      }
    }
    return at;
  }

  private static boolean isPlain(long word, int digits) {
    return digits != 0 && ((byte) word != '0' || digits == 1);
  }

  private int afterLineEnd(int at) {
    return text[at] == '\r' && at + 1 < end && text[at + 1] == '\n' ? at + 2 : at + 1;
  }

  private int splitAtBlanks(int start) {
    int at = start;
    while (!EightByteScanner.endsLine(text[at])) {
      if (text[at] == '"') {
        at = quoted(at);
      } else {
        int from = at;
        while (!endsBlankField(text[at])) {
          at++;
        }
        addField(from, trim(from, at));
      }
      at = skipPadding(at);
    }
    return at;
  }

  private int splitAtMarks(int start) {
    byte mark = delimiter.mark;
    int at = start;
    while (true) {
      if (text[at] == '"') {
        at = skipPadding(quoted(at));
        if (text[at] != mark && !EightByteScanner.endsLine(text[at])) {
          throw error(
              "text follows a closing quote; put the whole field in quotes, and double the quotes inside it");
        }
      } else {
        int from = at;
        while (text[at] != mark && !EightByteScanner.endsLine(text[at])) {
          at++;
        }
        addField(from, trim(from, at));
      }
      if (EightByteScanner.endsLine(text[at])) {
        break;
      }
      at = skipPadding(at + 1);
    }
    while (count > 0 && !has(count - 1)) {
      count--;
    }
    return at;
  }

  /**
   * Adds the quoted field that starts here, and returns where it ends. Each doubled quote in it is
   * replaced by a single one, in place.
   */
  private int quoted(int open) {
    int kept = open + 1;
    for (int at = open + 1; at < end; at++) {
      byte c = text[at];
      if (c == '\\' && delimiter == Delimiter.PAJEK && isEscape(at)) {
        c = text[++at];
      } else if (c == '"' && text[++at] != '"') {
        addField(open + 1, kept);
        return at;
      }
      if (EightByteScanner.endsLine(c)) {
        if (!delimiter.isCsv()) {
          break;
        }
        lines += afterLineEnd(at) == at + 1 ? 1 : 0;
      }
      text[kept++] = c;
    }
    throw error("a quote opens here and is never closed");
  }

  /** Pajek itself has no escapes, so the last quote of a line always closes its label. */
  private boolean isEscape(int backslash) {
    int quote = backslash + 2;
    while (quote < end && text[quote] != '"' && !EightByteScanner.endsLine(text[quote])) {
      quote++;
    }
    return text[backslash + 1] == '\\'
        || (text[backslash + 1] == '"' && quote < end && text[quote] == '"');
  }

  private static boolean endsBlankField(byte c) {
    return c <= ' ' && (c == ' ' || c == '\t' || EightByteScanner.endsLine(c));
  }

  /** Padding is spaces, no-break spaces, and tabs unless they separate. */
  private int skipPadding(int start) {
    int at = start;
    while (true) {
      if (text[at] == ' ' || (text[at] == '\t' && delimiter != Delimiter.TAB)) {
        at++;
      } else if (isNoBreakSpace(at)) {
        at += 2;
      } else {
        return at;
      }
    }
  }

  private int trim(int from, int fieldEnd) {
    int to = fieldEnd;
    while (to > from) {
      if (text[to - 1] == ' ' || text[to - 1] == '\t') {
        to--;
      } else if (to - from >= 2 && isNoBreakSpace(to - 2)) {
        to -= 2;
      } else {
        break;
      }
    }
    return to;
  }

  private boolean isNoBreakSpace(int at) {
    return text[at] == (byte) 0xC2 && text[at + 1] == (byte) 0xA0;
  }

  private void addField(int from, int to) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * count);
    }
    bounds[2 * count] = from;
    bounds[2 * count + 1] = to;
    width = ++count;
  }
}
