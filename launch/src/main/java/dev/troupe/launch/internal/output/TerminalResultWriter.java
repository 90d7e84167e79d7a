package dev.troupe.launch.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.internal.MessageText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jline.utils.WCWidth;

/**
 * Writes a result as an aligned table for a terminal. Rows are buffered and printed in batches,
 * with the column widths seen so far, so that a long result is never held in memory. A column of
 * numbers has seven digits, or more if it takes more to tell one row from the next.
 */
public final class TerminalResultWriter extends TextResultWriter {
  private static final int BUFFERED_ROWS = 1000;
  private static final int LEAST_DIGITS = 7;
  private static final int MOST_DIGITS = 15;
  private static final int ORDINARY_WIDTH = 32;

  private sealed interface Cell {}

  private record Text(String text) implements Cell {}

  private record Unrounded(BigDecimal value) implements Cell {}

  private final Writer out;
  private final int[] widths;
  private final boolean[] textual;
  private final int[] digits;
  private final List<List<Cell>> bufferedRows = new ArrayList<>();
  private List<Cell> row = new ArrayList<>();

  public TerminalResultWriter(OutputStream out, List<String> columns) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    widths = columns.stream().mapToInt(String::length).toArray();
    textual = new boolean[columns.size()];
    digits = columns.stream().mapToInt(column -> LEAST_DIGITS).toArray();
    bufferedRows.add(columns.stream().<Cell>map(Text::new).toList());
  }

  @Override
  public ResultWriter text(String value) {
    textual[row.size()] = true;
    return plain(MessageText.printable(value));
  }

  @Override
  public ResultWriter number(double value) throws IOException {
    if (Double.isInfinite(value)) {
      return super.number(value);
    }
    row.add(new Unrounded(new BigDecimal(value)));
    return this;
  }

  @Override
  ResultWriter plain(String value) {
    row.add(new Text(value));
    return this;
  }

  @Override
  public void endRow() throws IOException {
    bufferedRows.add(row);
    row = new ArrayList<>();
    if (bufferedRows.size() == BUFFERED_ROWS) {
      flush();
    }
  }

  @Override
  public void flush() throws IOException {
    for (int i = 1; i < bufferedRows.size(); i++) {
      tellApart(bufferedRows.get(i - 1), bufferedRows.get(i));
    }
    List<List<String>> rows = bufferedRows.stream().map(this::format).toList();
    IntStream.range(0, widths.length).forEach(column -> widen(column, rows));
    for (List<String> cells : rows) {
      out.write(align(cells) + System.lineSeparator());
    }
    bufferedRows.clear();
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    flush();
  }

  private void tellApart(List<Cell> above, List<Cell> below) {
    for (int i = 0; i < digits.length; i++) {
      if (above.get(i) instanceof Unrounded first && below.get(i) instanceof Unrounded second) {
        int needed = digits[i];
        while (needed <= MOST_DIGITS
            && round(first, needed).compareTo(round(second, needed)) == 0) {
          needed++;
        }
        digits[i] = needed <= MOST_DIGITS ? needed : digits[i];
      }
    }
  }

  /** A cell that is far longer than most of its column does not widen it, and juts out instead. */
  private void widen(int column, List<List<String>> rows) {
    int[] sorted = rows.stream().mapToInt(cells -> width(cells.get(column))).sorted().toArray();
    for (int width : sorted) {
      if (width <= Math.max(ORDINARY_WIDTH, 2 * sorted[sorted.length / 2])) {
        widths[column] = Math.max(widths[column], width);
      }
    }
  }

  /** The cells after one that juts out give up their padding until they are in line again. */
  private String align(List<String> cells) {
    StringJoiner line = new StringJoiner("  ");
    int excess = 0;
    for (int i = 0; i < cells.size(); i++) {
      int room = widths[i] - width(cells.get(i)) - excess;
      String padding = " ".repeat(Math.max(0, room));
      line.add(textual[i] ? cells.get(i) + padding : padding + cells.get(i));
      excess = Math.max(0, -room);
    }
    return line.toString().stripTrailing();
  }

  private List<String> format(List<Cell> cells) {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      texts.add(
          cells.get(i) instanceof Unrounded number
              ? round(number, digits[i]).toString()
              : ((Text) cells.get(i)).text());
    }
    return texts;
  }

  private static BigDecimal round(Unrounded number, int digits) {
    return number.value().round(new MathContext(digits));
  }

  /** East Asian characters take two columns, and combining marks none. */
  private static int width(String cell) {
    return cell.codePoints().map(c -> Math.max(0, WCWidth.wcwidth(c))).sum();
  }
}
