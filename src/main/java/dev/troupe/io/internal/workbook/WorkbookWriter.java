package dev.troupe.io.internal.workbook;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.stream.TemporaryFiles;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes one table as a workbook, cell by cell. Text is always a text cell, and never a formula or
 * a number. Rows beyond what a sheet holds go on to further sheets.
 */
public final class WorkbookWriter implements Closeable {
  public static final int ROWS_PER_SHEET = 1 << 20;

  /** The program that a workbook names as its writer. */
  static final String APPLICATION = "Troupe";

  /** What comes before a sheet's rows is shorter than this. */
  private static final int SHEET_HEAD_BYTES = 1024;

  private static final int LONGEST_TEXT = 32_767;
  private static final int ROWS_PER_FLUSH = 10_000;
  private static final String PROPERTIES_PART = "docProps/core.xml";

  /**
   * Matches the characters that XML cannot hold, and an underscore that would be mistaken for the
   * start of an escape such as _x0007_.
   */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private final OutputStream out;
  private final String fileName;
  private final String sheetName;
  private final List<String> headings;
  private final FileChannel scratch;
  private final OutputStream buffered;
  private final Workbook workbook;
  private Worksheet sheet;
  private int sheets = 1;
  private int row = 1;
  private int column;

  public WorkbookWriter(OutputStream out, String fileName, String sheetName, List<String> headings)
      throws IOException {
    this.out = out;
    this.fileName = fileName;
    this.sheetName = sheetName;
    this.headings = headings;
    scratch = TemporaryFiles.open(TemporaryFiles.systemFolder());
    buffered = TemporaryFiles.writeTo(scratch, fileName);
    workbook = new Workbook(buffered, APPLICATION, null);
    workbook.setCompressionLevel(1);
    sheet = newSheet(workbook, sheetName, headings);
  }

  public void text(String value) throws IOException {
    if (value.length() > LONGEST_TEXT) {
      throw new BadInputException(
          "%s: a cell holds at most %s, and %s has more; write .csv"
              .formatted(
                  fileName,
                  MessageText.count(LONGEST_TEXT, "character"),
                  MessageText.quote(value)));
    }
    String escaped =
        NEEDS_ESCAPE
            .matcher(value)
            .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
    sheetWithRoom().value(row, column++, escaped);
  }

  public void number(Number value) throws IOException {
    sheetWithRoom().value(row, column++, value);
  }

  public void flag(boolean value) throws IOException {
    sheetWithRoom().value(row, column++, value);
  }

  public void blank() {
    column++;
  }

  public void endRow() throws IOException {
    column = 0;
    if (++row % ROWS_PER_FLUSH == 0) {
      sheet.flush();
    }
  }

  public int sheetCount() {
    return sheets;
  }

  /**
   * Copies the workbook out without its time of creation, so that equal tables give equal bytes. It
   * also mends each sheet's dimension, which fastexcel gives as one cell and openpyxl believes.
   */
  public void finish() throws IOException {
    workbook.finish();
    buffered.flush();
    try (ZipFile written = ZipFile.builder().setSeekableByteChannel(scratch).get();
        ZipArchiveOutputStream copy =
            new ZipArchiveOutputStream(
                new BufferedOutputStream(CloseShieldOutputStream.wrap(out), 1 << 16))) {
      for (ZipArchiveEntry part : Collections.list(written.getEntriesInPhysicalOrder())) {
        ZipArchiveEntry entry = new ZipArchiveEntry(part.getName());
        entry.setTime(
            LocalDateTime.of(2000, 1, 1, 0, 0)
                .atZone(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli());
        copy.putArchiveEntry(entry);
        try (InputStream content = written.getInputStream(part)) {
          String head =
              new String(content.readNBytes(SHEET_HEAD_BYTES), StandardCharsets.ISO_8859_1);
          copy.write(mend(part.getName(), head).getBytes(StandardCharsets.ISO_8859_1));
          content.transferTo(copy);
        }
        copy.closeArchiveEntry();
      }
    }
  }

  private String mend(String part, String head) {
    if (!part.startsWith("xl/worksheets/sheet")) {
      return part.equals(PROPERTIES_PART)
          ? head.replaceAll("<dcterms:created.*</dcterms:created>", "")
          : head;
    }
    int rows = part.endsWith("sheet" + sheets + ".xml") ? row : ROWS_PER_SHEET;
    return head.replace(
        "<dimension ref=\"A1\"",
        "<dimension ref=\"A1:" + SheetRows.address(headings.size() - 1, rows) + '"');
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }

  private Worksheet sheetWithRoom() throws IOException {
    if (row == ROWS_PER_SHEET) {
      sheet.finish();
      sheet = newSheet(workbook, sheetName + " " + ++sheets, headings);
      row = 1;
    }
    return sheet;
  }

  private static Worksheet newSheet(Workbook workbook, String name, List<String> headings) {
    Worksheet sheet = workbook.newWorksheet(name);
    sheet.freezePane(0, 1);
    for (int i = 0; i < headings.size(); i++) {
      sheet.value(0, i, headings.get(i));
    }
    return sheet;
  }
}
