package dev.troupe.io.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.text.FormulaGuardMark;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/**
 * Presents a sheet as CSV with one line per row, so that the ordinary table readers can read it.
 * Text is quoted, dates are in ISO form, and a formula gives its saved value.
 */
final class SheetAsCsv extends InputStream {
  /**
   * This many rows are read ahead to find which columns are in use. Empty columns on the left are
   * dropped.
   */
  private static final int ROWS_AHEAD = 200;

  private static final int LAST_ROW = 1 << 20;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dyh]|mm");

  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final String fileName;
  private final Closeable atEnd;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final Map<String, Boolean> isDateFormat = new HashMap<>();
  private final int firstColumn;
  private final int width;
  private ByteBuffer line = ByteBuffer.allocate(0);
  private int rowNumber;

  SheetAsCsv(Stream<Row> stream, String fileName, Closeable atEnd) {
    this.stream = stream;
    this.fileName = fileName;
    this.atEnd = atEnd;
    rows = stream.iterator();
    while (ahead.size() < ROWS_AHEAD && rows.hasNext()) {
      ahead.add(rows.next());
    }
    firstColumn =
        ahead.stream()
            .flatMap(Row::stream)
            .filter(SheetAsCsv::isFilled)
            .mapToInt(Cell::getColumnIndex)
            .min()
            .orElse(0);
    width =
        ahead.stream()
                .flatMap(Row::stream)
                .filter(SheetAsCsv::isFilled)
                .mapToInt(Cell::getColumnIndex)
                .max()
                .orElse(-1)
            + 1;
  }

  @Override
  public int read() {
    return advance() ? Byte.toUnsignedInt(line.get()) : -1;
  }

  @Override
  public int read(byte[] into, int from, int length) {
    if (length > 0 && !advance()) {
      return -1;
    }
    int count = Math.min(length, line.remaining());
    line.get(into, from, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    try (atEnd) {
      stream.close();
    }
  }

  private boolean advance() {
    try {
      if (!line.hasRemaining() && (!ahead.isEmpty() || rows.hasNext())) {
        line =
            ByteBuffer.wrap(lineOf(ahead.isEmpty() ? rows.next() : ahead.remove()).getBytes(UTF_8));
      }
    } catch (RuntimeException e) {
      throw OpenWorkbook.damaged(fileName, e);
    }
    return line.hasRemaining();
  }

  /**
   * Formats a row as a CSV line. An empty line comes first for each row that the sheet leaves out,
   * so that errors give the sheet's row numbers.
   */
  private String lineOf(Row row) {
    int number = Math.max(rowNumber + 1, Math.min(LAST_ROW, row.getRowNum()));
    StringBuilder text = new StringBuilder("\n".repeat(number - rowNumber - 1));
    rowNumber = number;
    for (int column = firstColumn; column < Math.max(width, row.getCellCount()); column++) {
      Cell cell = column < row.getCellCount() ? row.getCell(column) : null;
      text.append(column > firstColumn ? "," : "")
          .append(cell != null && isFilled(cell) ? field(cell) : "");
    }
    return text.append('\n').toString();
  }

  private static boolean isFilled(@Nullable Cell cell) {
    return cell != null && cell.getValue() != null && !cell.getValue().toString().isBlank();
  }

  private String field(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return numberField(cell, number.doubleValue());
    } else if (cell.getValue() instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    String text =
        ESCAPE
            .matcher(cell.getValue().toString())
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
    // The CSV readers remove one apostrophe from a name such as '=x. Add one, so that the name
    // keeps its own.
    String name = text.strip();
    return '"' + (FormulaGuardMark.isMarked(name) ? "'" : "") + name.replace("\"", "\"\"") + '"';
  }

  private String numberField(Cell cell, double value) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (value >= 0
        && value < 3e6
        && isDateFormat.computeIfAbsent(
            format, code -> DATE_CODE.matcher(NOT_A_CODE.matcher(code).replaceAll("")).find())) {
      // Day 0 is 30 December 1899, because spreadsheets count 1900 as a leap year.
      LocalDateTime time =
          LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(value * 86_400));
      return value < 1
          ? time.toLocalTime().toString()
          : value == Math.rint(value) ? time.toLocalDate().toString() : time.toString();
    }
    String digits = MessageText.decimal(value);
    // A format such as 000 is how a sheet keeps the zeros of an id such as 007.
    boolean padded =
        format.length() > digits.length() && format.matches("0+") && digits.matches("\\d+");
    return padded ? format.substring(digits.length()) + digits : digits;
  }
}
