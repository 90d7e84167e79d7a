package dev.troupe.launch.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.names.NamedVertices;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.text.FormulaGuardMark;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes a result as UTF-8 CSV with a header. FastCSV encodes any cell that might need quotes;
 * numbers and plain words go straight to the buffer, which writes a million rows several times as
 * fast.
 */
public final class CsvResultWriter extends TextResultWriter {
  /** Quotes what our own readers would take for padding, a comment or another delimiter. */
  private static final QuoteStrategy QUOTES =
      new QuoteStrategy() {
        private final Pattern ambiguous = Pattern.compile("^[ %\\u00A0]|[ \\u00A0]$|[;\\t]");

        @Override
        public boolean quoteValue(int line, int field, String value) {
          return ambiguous.matcher(value).find();
        }
      };

  private final TextOutput out;
  private final StringWriter encoded = new StringWriter();
  private final CsvWriter encoder =
      CsvWriter.builder()
          .lineDelimiter(LineDelimiter.LF)
          .quoteStrategy(QUOTES)
          .bufferSize(0)
          .build(encoded);
  private final SpreadsheetGuard guard;
  private final Runnable onFirstFormulaGuard;
  private boolean inRow;
  private boolean marked;

  public CsvResultWriter(
      OutputStream stream,
      List<String> columns,
      SpreadsheetGuard guard,
      Runnable onFirstFormulaGuard)
      throws IOException {
    this.guard = guard;
    this.onFirstFormulaGuard = onFirstFormulaGuard;
    out = new TextOutput(stream).put(String.join(",", columns)).put('\n');
  }

  @Override
  public ResultWriter vertex(Vertices graph, int vertex) throws IOException {
    int number = graph instanceof NamedVertices named ? named.names().number(vertex) : -1;
    return number >= 0 ? integer(number) : text(graph.name(vertex));
  }

  @Override
  public ResultWriter text(String value) throws IOException {
    if (isPlain(value)) {
      return plain(value);
    }
    boolean mark = FormulaGuardMark.needsMark(guard, value);
    if (mark && !marked) {
      marked = true;
      onFirstFormulaGuard.run();
    }
    encoded.getBuffer().setLength(0);
    encoder.writeRecord(mark ? "'" + value : value);
    return plain(encoded.getBuffer().substring(0, encoded.getBuffer().length() - 1));
  }

  @Override
  public ResultWriter integer(long value) throws IOException {
    if (value < 0) {
      return super.integer(value);
    }
    cell().natural(value);
    return this;
  }

  @Override
  ResultWriter plain(String value) throws IOException {
    cell().put(value);
    return this;
  }

  @Override
  public void endRow() throws IOException {
    out.put('\n');
    inRow = false;
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    flush();
  }

  private TextOutput cell() throws IOException {
    if (inRow) {
      out.put(',');
    }
    inRow = true;
    return out;
  }

  private static boolean isPlain(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (!Character.isLetterOrDigit(c)
          && c != '_'
          && c != '.'
          && c != '/'
          && (c != '-' || i == 0)) {
        return false;
      }
    }
    return true;
  }
}
