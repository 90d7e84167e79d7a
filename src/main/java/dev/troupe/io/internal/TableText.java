package dev.troupe.io.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.TextEncodings;
import dev.troupe.io.internal.format.ExactNames;
import dev.troupe.io.internal.parquet.ParquetAsCsv;
import dev.troupe.io.internal.parquet.ParquetLibrary;
import dev.troupe.io.internal.stream.CellFindings;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.workbook.SheetChoice;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The text of an input, with the options that it is to be read with. A sheet, a Parquet file and a
 * folder of parts all become the text of one table.
 */
public record TableText(UnpackedInput text, ReadOptionValues options) implements Closeable {
  /** Whether the input is a table in some other form than text. */
  static boolean needsConversion(UnpackedInput input) {
    return input.isWorkbook() || input.isParquet() || input.folder().isPresent();
  }

  /** Opens a file that holds a graph. */
  static TableText ofGraph(UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    if (input.isWorkbook()) {
      return SheetChoice.openGraph(input, options, diagnostics);
    } else if (input.folder().isPresent()) {
      return FolderOfParts.open(input, options, diagnostics);
    }
    return ofFile(input, options, new CellFindings(false));
  }

  /**
   * Opens a file that lists vertices of a graph. It is often a result of ours, so the encoding
   * applies only if it is not UTF-8.
   */
  static TableText ofList(
      UnpackedInput input,
      Optional<Charset> encoding,
      Predicate<String> isVertex,
      Diagnostics diagnostics)
      throws IOException {
    if (input.isWorkbook()) {
      TableText sheet = SheetChoice.openList(input, isVertex, diagnostics);
      try {
        sheet.text().cells().requireSavedValues(column -> true);
      } catch (BadInputException e) {
        sheet.close();
        throw e;
      }
      return sheet;
    }
    ReadOptionValues plain = ReadOptionValues.defaults();
    boolean isUtf8 = TextEncodings.isUtf8(input.head(), 0, wholeLines(input.head()));
    return ofGraph(
        input, encoding.filter(unused -> !isUtf8).map(plain::encoding).orElse(plain), diagnostics);
  }

  /** Opens a text or a Parquet file. */
  static TableText ofFile(UnpackedInput input, ReadOptionValues options, CellFindings cells)
      throws IOException {
    if (input.isParquet()) {
      ParquetLibrary.require(input.name());
      return ParquetAsCsv.open(input, options, cells);
    }
    UnpackedInput text = input.asText(options.encoding());
    return new TableText(text, ExactNames.applyTo(options, text.head()));
  }

  /** The length of a text's first bytes without any line that they cut. */
  static int wholeLines(byte[] head) {
    int end = head.length;
    while (head.length == UnpackedInput.HEAD_BYTES && end > 0 && head[end - 1] != '\n') {
      end--;
    }
    return end == 0 ? head.length : end;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
