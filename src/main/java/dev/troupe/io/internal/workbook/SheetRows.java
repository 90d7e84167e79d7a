package dev.troupe.io.internal.workbook;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.text.XmlCursor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the filled cells of a sheet, row by row. A cell that is merged downwards fills all its
 * rows.
 */
final class SheetRows {
  /**
   * A cell's value as the sheet stores it.
   *
   * @param column counts from 0
   * @param format that of a number
   */
  record Cell(int column, Kind kind, String value, NumberFormatCode format) {}

  enum Kind {
    TEXT,
    NUMBER,
    /** A formula that no program has computed. The value is the formula itself. */
    UNSAVED_FORMULA
  }

  /**
   * Receives a row that has a filled cell. Its number counts from 1, and its cells go from left to
   * right.
   */
  @FunctionalInterface
  interface RowSink {
    void accept(int number, List<Cell> cells);
  }

  private record Address(int column, int row) {}

  private record Merged(Cell cell, int lastRow) {}

  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
  private static final int LAST_ROW = 1 << 20;

  private final OpenWorkbook workbook;
  private final RowSink sink;
  private final Map<Address, Integer> lastRowOfMerge = new HashMap<>();

  /** By column, the merged cells that reach down into the row at hand. */
  private final Map<Integer, Merged> merged = new HashMap<>();

  private final SortedMap<Integer, Cell> cells = new TreeMap<>();
  private int row;
  private int column;

  private SheetRows(OpenWorkbook workbook, RowSink sink) {
    this.workbook = workbook;
    this.sink = sink;
  }

  /** A sheet lists its merged cells after its rows, so one that has any is read twice. */
  static void read(OpenWorkbook workbook, OpenWorkbook.Sheet sheet, RowSink sink) {
    SheetRows rows = new SheetRows(workbook, sink);
    if (workbook.archive().mentions(sheet.part(), "mergeCell ")) {
      rows.readChildren(sheet, "mergeCells", rows::readMerge);
    }
    rows.readChildren(sheet, "sheetData", rows::readRow);
  }

  /** A cell's address as a spreadsheet shows it. */
  static String address(int column, int row) {
    return columnLetters(column) + row;
  }

  private static String columnLetters(int column) {
    return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private void readChildren(
      OpenWorkbook.Sheet sheet, String parent, WorkbookArchive.ElementReader reader) {
    workbook
        .archive()
        .read(
            sheet.part(),
            (xml, element) ->
                xml.children(
                    element.equals(parent)
                        ? child -> reader.read(xml, child)
                        : child -> xml.skip()));
  }

  private void readMerge(XmlCursor xml, String element) throws XMLStreamException {
    List<String> corners = List.of(xml.attribute("ref").split(":", 2));
    if (element.equals("mergeCell") && corners.size() == 2) {
      lastRowOfMerge.put(parse(xml, corners.get(0)), parse(xml, corners.get(1)).row());
    }
    xml.skip();
  }

  private void readRow(XmlCursor xml, String element) throws XMLStreamException {
    int stated = xml.attribute("r").isEmpty() ? 0 : parse(xml, "A" + xml.attribute("r")).row();
    row = Math.max(row + 1, Math.min(LAST_ROW, stated));
    column = -1;
    cells.clear();
    xml.children(element.equals("row") ? child -> readCell(xml, child) : child -> xml.skip());
    merged.values().removeIf(range -> range.lastRow() < row);
    if (!cells.isEmpty()) {
      merged.forEach((at, range) -> cells.put(at, range.cell()));
      sink.accept(row, List.copyOf(cells.values()));
    }
  }

  private void readCell(XmlCursor xml, String element) throws XMLStreamException {
    if (!element.equals("c")) {
      xml.skip();
      return;
    }
    column = xml.attribute("r").isEmpty() ? column + 1 : parse(xml, xml.attribute("r")).column();
    String type = xml.attribute("t");
    NumberFormatCode format = workbook.formatOf(xml.attribute("s"));
    Map<String, String> content = new HashMap<>(4);
    xml.children(
        child ->
            content.put(
                child,
                child.equals("is")
                    ? OpenWorkbook.richText(xml)
                    : xml.exactText(inner -> xml.skip())));
    Cell cell = cellOf(xml, type, format, content);
    if (!cell.value().isEmpty()) {
      cells.put(column, cell);
      Integer lastRow = lastRowOfMerge.get(new Address(column, row));
      if (lastRow != null) {
        merged.put(column, new Merged(cell, lastRow));
      }
    }
  }

  /** A formula that gives the empty text has the type {@code str} and an empty value. */
  private Cell cellOf(
      XmlCursor xml, String type, NumberFormatCode format, Map<String, String> content) {
    String value = content.getOrDefault("is", content.getOrDefault("v", ""));
    if (value.isEmpty()) {
      boolean isUnsaved =
          content.containsKey("f") && !(type.equals("str") && content.containsKey("v"));
      return new Cell(
          column, Kind.UNSAVED_FORMULA, isUnsaved ? "=" + content.get("f") : "", format);
    }
    String text =
        switch (type) {
          case "s" ->
              workbook
                  .sharedText(value.strip())
                  .orElseThrow(() -> xml.error("a cell refers to a text that is missing"));
          case "b" -> value.strip().matches("1|true") ? "TRUE" : "FALSE";
          case "str" -> OpenWorkbook.unescape(value);
          default -> value;
        };
    return new Cell(
        column, type.isEmpty() || type.equals("n") ? Kind.NUMBER : Kind.TEXT, text, format);
  }

  private static Address parse(XmlCursor xml, String address) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw xml.error(MessageText.quote(address) + " is not the address of a cell");
    }
    return new Address(
        parts.group(1).chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1,
        Integer.parseInt(parts.group(2)));
  }
}
