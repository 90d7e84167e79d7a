package dev.troupe.launch.internal.output;

import dev.troupe.io.internal.workbook.WorkbookWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.Consumer;

/** Writes a result as an {@code .xlsx} workbook, in which names are text cells. */
public final class WorkbookResultWriter implements ResultWriter {
  /** A spreadsheet keeps only this many digits of a number, so a longer one is written as text. */
  private static final int EXACT_DIGITS = 15;

  private final WorkbookWriter workbook;
  private final Consumer<String> warnings;

  public WorkbookResultWriter(WorkbookWriter workbook, Consumer<String> warnings) {
    this.workbook = workbook;
    this.warnings = warnings;
  }

  @Override
  public ResultWriter text(String value) throws IOException {
    workbook.text(value);
    return this;
  }

  @Override
  public ResultWriter integer(long value) throws IOException {
    return number(BigDecimal.valueOf(value));
  }

  @Override
  public ResultWriter number(double value) throws IOException {
    if (Double.isInfinite(value)) {
      return text(TextResultWriter.infinity(value));
    }
    workbook.number(new BigDecimal(TextResultWriter.shortest(value)));
    return this;
  }

  @Override
  public ResultWriter number(BigDecimal value) throws IOException {
    if (value.stripTrailingZeros().precision() > EXACT_DIGITS) {
      return text(value.toPlainString());
    }
    workbook.number(value);
    return this;
  }

  @Override
  public ResultWriter flag(boolean value) throws IOException {
    workbook.flag(value);
    return this;
  }

  @Override
  public ResultWriter blank() {
    workbook.blank();
    return this;
  }

  @Override
  public void endRow() throws IOException {
    workbook.endRow();
  }

  @Override
  public void flush() {}

  @Override
  public void finish() throws IOException {
    workbook.finish();
    if (workbook.sheetCount() > 1) {
      warnings.accept(
          "the result has more rows than a sheet holds, so it fills "
              + workbook.sheetCount()
              + " sheets; .csv holds it in one piece");
    }
  }
}
