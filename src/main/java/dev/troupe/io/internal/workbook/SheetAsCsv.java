package dev.troupe.io.internal.workbook;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.stream.CellFindings;
import dev.troupe.io.internal.stream.TemporaryFiles;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.FormulaGuardMark;
import dev.troupe.io.internal.text.NumberParser;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Turns a sheet into CSV with one line per row, so that the ordinary table readers can read it.
 * Text is quoted, dates are in ISO form, and a formula gives its saved value.
 */
final class SheetAsCsv {
  private record Row(int number, List<SheetRows.Cell> cells) {}

  /** Ends the reading of a sheet of which only the top is wanted. */
  private static final class EnoughRowsException extends RuntimeException {}

  /** This many rows show which columns the table has. Empty columns on its left are dropped. */
  private static final int ROWS_AHEAD = 200;

  /** A cell beyond this many empty columns is a stray one, and does not widen the other rows. */
  private static final int WIDEST_GAP = 64;

  private static final int ROWS_IN_A_SAMPLE = 2500;

  /** A spreadsheet keeps 15 digits of a number, and writes any further ones as zeros. */
  private static final Pattern EXACT_INTEGER = Pattern.compile("-?(\\d{1,15}|\\d{15}(?!0+$)\\d+)");

  private final OpenWorkbook workbook;
  private final OpenWorkbook.Sheet sheet;
  private final String name;
  private final Predicate<String> keepsBlanks;
  private final Diagnostics diagnostics;
  private final CellFindings findings = new CellFindings(true);
  private final List<Row> ahead = new ArrayList<>();

  /** All durations in a column are read in the unit of its first. */
  private final Map<Integer, NumberFormatCode.Elapsed> unitOfColumn = new HashMap<>();

  private int firstColumn;
  private int lastColumn;
  private int rowsRead;
  private int lastRowNumber;
  private boolean hasStrayCell;

  /** {@code keepsBlanks} tells the texts that keep the blanks around them. */
  SheetAsCsv(
      OpenWorkbook workbook,
      OpenWorkbook.Sheet sheet,
      Predicate<String> keepsBlanks,
      Diagnostics diagnostics) {
    this.workbook = workbook;
    this.sheet = sheet;
    this.keepsBlanks = keepsBlanks;
    this.diagnostics = diagnostics;
    name = workbook.archive().name() + "[" + sheet.name() + "]";
  }

  /** Converts the first rows alone. */
  UnpackedInput sample() throws IOException {
    return convert(ROWS_IN_A_SAMPLE);
  }

  /** Converts the whole sheet. The result does not depend on the workbook staying open. */
  UnpackedInput whole() throws IOException {
    return convert(Integer.MAX_VALUE);
  }

  private UnpackedInput convert(int mostRows) throws IOException {
    FileChannel scratch = TemporaryFiles.open(TemporaryFiles.systemFolder());
    try {
      PrintingSink out = new PrintingSink(TemporaryFiles.writeTo(scratch, name));
      try {
        SheetRows.read(
            workbook, sheet, (number, cells) -> take(new Row(number, cells), mostRows, out));
      } catch (EnoughRowsException enough) {
        // The sample is complete.
      }
      writeRowsAhead(out);
      out.stream().flush();
      return UnpackedInput.ofTable(
          Channels.newInputStream(scratch.position(0)), name, findings, line -> name + ":" + line);
    } catch (IOException | RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  private void take(Row row, int mostRows, PrintingSink out) {
    if (++rowsRead > mostRows) {
      throw new EnoughRowsException();
    } else if (rowsRead <= ROWS_AHEAD) {
      ahead.add(row);
    } else {
      writeRowsAhead(out);
      out.print(lineOf(row));
    }
  }

  private void writeRowsAhead(PrintingSink out) {
    if (ahead.isEmpty()) {
      return;
    }
    int[] used =
        ahead.stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> !cell.value().isBlank())
            .mapToInt(SheetRows.Cell::column)
            .distinct()
            .sorted()
            .toArray();
    firstColumn = used.length == 0 ? 0 : used[0];
    lastColumn =
        Arrays.stream(used)
            .reduce((last, next) -> next - last > WIDEST_GAP ? last : next)
            .orElse(0);
    ahead.forEach(row -> out.print(lineOf(row)));
    ahead.clear();
  }

  /**
   * An empty line comes first for each row that the sheet leaves out, so that errors give the
   * sheet's row numbers.
   */
  private String lineOf(Row row) {
    StringBuilder line = new StringBuilder("\n".repeat(row.number() - lastRowNumber - 1));
    lastRowNumber = row.number();
    int column = firstColumn;
    for (SheetRows.Cell cell : row.cells()) {
      String field = field(cell, row.number());
      if (cell.column() >= firstColumn && !field.isEmpty()) {
        line.append(",".repeat(cell.column() - column)).append(field);
        column = cell.column();
      } else if (!field.isEmpty() && !hasStrayCell) {
        hasStrayCell = true;
        diagnostics.warn(
            "%s: cell %s lies to the left of the table, and is not read; move it or delete it"
                .formatted(name, SheetRows.address(cell.column(), row.number())));
      }
    }
    return line.append(",".repeat(Math.max(0, lastColumn - column))).append('\n').toString();
  }

  private String field(SheetRows.Cell cell, int row) {
    double number =
        cell.kind() == SheetRows.Kind.NUMBER
            ? NumberParser.parse(cell.value().strip())
            : Double.NaN;
    if (Double.isFinite(number)) {
      return numberField(cell, number);
    } else if (cell.kind() == SheetRows.Kind.UNSAVED_FORMULA) {
      findings.addUnsavedFormula(
          cell.column() - firstColumn,
          name + ":" + row + ": cell " + SheetRows.address(cell.column(), row));
    }
    String bare = cell.value().strip();
    String text = bare.equals(cell.value()) || keepsBlanks.test(cell.value()) ? cell.value() : bare;
    return text.isEmpty() ? "" : FormulaGuardMark.exactField(text);
  }

  private String numberField(SheetRows.Cell cell, double number) {
    if (cell.format() instanceof NumberFormatCode.Date date && number >= 0 && number < 3e6) {
      return date.text(number, workbook.countsFrom1904());
    } else if (cell.format() instanceof NumberFormatCode.Elapsed own) {
      NumberFormatCode.Elapsed elapsed = unitOfColumn.computeIfAbsent(cell.column(), unused -> own);
      diagnostics.note("durations read in " + elapsed.unit());
      return MessageText.decimal(elapsed.value(number));
    }
    boolean isLong = Math.abs(number) >= 1e15;
    boolean isExact = isLong && EXACT_INTEGER.matcher(cell.value()).matches();
    String digits = isExact ? cell.value() : MessageText.decimal(number);
    if (isLong && !isExact) {
      findings.addRoundedNumber(cell.column() - firstColumn, digits);
    }
    return cell.format() instanceof NumberFormatCode.Padded padded && digits.matches("\\d+")
        ? padded.text(digits)
        : digits;
  }

  /**
   * Writes lines from within the XML parser's handlers, which cannot throw an {@link IOException}.
   */
  private record PrintingSink(OutputStream stream) {
    void print(String line) {
      try {
        stream.write(line.getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
