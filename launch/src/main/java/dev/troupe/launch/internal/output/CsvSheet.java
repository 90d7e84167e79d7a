package dev.troupe.launch.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.text.Marks;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;

/** UTF-8 CSV with a header. */
public final class CsvSheet extends TextSheet {
  /** Quotes what our own readers would take for padding, a comment or another delimiter. */
  private static final QuoteStrategy QUOTES =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return isPadding(value.charAt(0))
              || isPadding(value.charAt(value.length() - 1))
              || value.charAt(0) == '%'
              || value.indexOf(';') >= 0
              || value.indexOf('\t') >= 0;
        }
      };

  private final CsvWriter csv;
  private final SpreadsheetGuard guard;
  private final Runnable onFirstMark;
  private final String[] row;
  private int filled;
  private boolean marked;

  public CsvSheet(
      OutputStream out, List<String> columns, SpreadsheetGuard guard, Runnable onFirstMark) {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QUOTES)
            .bufferSize(1 << 16)
            .build(new OutputStreamWriter(out, UTF_8));
    this.guard = guard;
    this.onFirstMark = onFirstMark;
    row = new String[columns.size()];
    csv.writeRecord(columns);
  }

  @Override
  public Sheet text(String value) {
    if (!Marks.covers(guard, value)) {
      return plain(value);
    }
    if (!marked) {
      marked = true;
      onFirstMark.run();
    }
    return plain("'" + value);
  }

  @Override
  Sheet plain(String value) {
    row[filled++] = value;
    return this;
  }

  @Override
  public void endRow() {
    csv.writeRecord(row);
    filled = 0;
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }

  @Override
  public void finish() throws IOException {
    flush();
  }

  private static boolean isPadding(char c) {
    return c == ' ' || c == '\u00A0';
  }
}
