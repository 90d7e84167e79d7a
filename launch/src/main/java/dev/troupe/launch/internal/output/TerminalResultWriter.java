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

/**
 * Writes a result as an aligned table for a terminal. Rows are buffered and printed in batches,
 * with the column widths seen so far, so that a long result is never held in memory.
 */
public final class TerminalResultWriter extends TextResultWriter {
  private static final int BUFFERED_ROWS = 1000;
  private static final MathContext SHOWN_DIGITS = new MathContext(7);

  private final Writer out;
  private final int[] widths;
  private final boolean[] textual;
  private final List<List<String>> bufferedRows = new ArrayList<>();
  private List<String> row = new ArrayList<>();

  public TerminalResultWriter(OutputStream out, List<String> columns) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    widths = columns.stream().mapToInt(String::length).toArray();
    textual = new boolean[columns.size()];
    bufferedRows.add(columns);
  }

  @Override
  public ResultWriter text(String value) {
    textual[row.size()] = true;
    return plain(MessageText.printable(value));
  }

  @Override
  public ResultWriter number(double value) throws IOException {
    return Double.isInfinite(value)
        ? super.number(value)
        : plain(new BigDecimal(value, SHOWN_DIGITS).toString());
  }

  @Override
  ResultWriter plain(String value) {
    widths[row.size()] = Math.max(widths[row.size()], width(value));
    row.add(value);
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
    for (List<String> cells : bufferedRows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < cells.size(); i++) {
        String padding = " ".repeat(widths[i] - width(cells.get(i)));
        line.add(textual[i] ? cells.get(i) + padding : padding + cells.get(i));
      }
      out.write(line.toString().stripTrailing() + System.lineSeparator());
    }
    bufferedRows.clear();
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    flush();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
