package dev.troupe.io.internal.workbook;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.TableText;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.LayoutDetector;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Decides which sheet of a workbook to read, and opens it as CSV. */
public final class SheetChoice {
  /** How much a sheet looks like a graph, least first. */
  private enum GraphLikelihood {
    EMPTY,
    NO_GRAPH,
    POSSIBLE,
    CONVINCING
  }

  private static final int MOST_LISTED = 12;

  private final OpenWorkbook workbook;
  private final UnpackedInput file;
  private final ReadOptionValues options;
  private final Diagnostics diagnostics;

  private SheetChoice(
      WorkbookArchive archive,
      UnpackedInput file,
      ReadOptionValues options,
      Diagnostics diagnostics) {
    workbook = new OpenWorkbook(archive);
    this.file = file;
    this.options = options.delimiter(',');
    this.diagnostics = diagnostics;
  }

  /** Opens the sheet that the options name, or else the one that holds a graph. */
  public static TableText openGraph(
      UnpackedInput file, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    try (WorkbookArchive archive = new WorkbookArchive(file)) {
      SheetChoice choice = new SheetChoice(archive, file, options, diagnostics);
      return choice.open(
          options.sheet().isPresent() ? choice.named(options.sheet().get()) : choice.likeliest(),
          text -> false);
    }
  }

  /**
   * Opens the first sheet that is not empty, and warns if there are more. A vertex's name keeps the
   * blanks around it.
   */
  public static TableText openList(
      UnpackedInput file, Predicate<String> isVertex, Diagnostics diagnostics) throws IOException {
    try (WorkbookArchive archive = new WorkbookArchive(file)) {
      SheetChoice choice = new SheetChoice(archive, file, ReadOptionValues.defaults(), diagnostics);
      return choice.open(choice.firstFilled(), isVertex);
    }
  }

  private TableText open(OpenWorkbook.Sheet sheet, Predicate<String> keepsBlanks)
      throws IOException {
    return new TableText(
        new SheetAsCsv(workbook, sheet, keepsBlanks.or(text -> workbook.isOurs()), diagnostics)
            .whole(),
        workbook.isOurs() ? options.withExactNames() : options);
  }

  private OpenWorkbook.Sheet firstFilled() throws IOException {
    Map<OpenWorkbook.Sheet, GraphLikelihood> ranks = rank();
    List<OpenWorkbook.Sheet> filled =
        ranks.keySet().stream().filter(sheet -> ranks.get(sheet) != GraphLikelihood.EMPTY).toList();
    if (filled.isEmpty()) {
      throw file.error("the workbook has no cell that is filled");
    } else if (filled.size() > 1) {
      diagnostics.warn(
          file.name()
              + ": of the sheets "
              + list(filled)
              + ", only the first is read; save the one that you mean as a file of its own");
    }
    return filled.get(0);
  }

  private OpenWorkbook.Sheet named(String name) {
    List<OpenWorkbook.Sheet> sheets = workbook.sheets();
    return sheets.stream()
        .filter(sheet -> name.equalsIgnoreCase(sheet.name()))
        .findFirst()
        .or(
            () ->
                IntStream.range(0, sheets.size())
                    .filter(i -> name.equals(Integer.toString(i + 1)))
                    .mapToObj(sheets::get)
                    .findFirst())
        .orElseThrow(
            () ->
                file.error(
                    Setting.SHEET
                        + " "
                        + MessageText.quote(name)
                        + " is no sheet; the workbook has "
                        + list(sheets)));
  }

  private OpenWorkbook.Sheet likeliest() throws IOException {
    Map<OpenWorkbook.Sheet, GraphLikelihood> ranks = rank();
    GraphLikelihood best =
        ranks.values().stream().max(Comparator.naturalOrder()).orElse(GraphLikelihood.EMPTY);
    if (best == GraphLikelihood.EMPTY) {
      throw file.error("no visible sheet of the workbook has a cell that is filled");
    }
    List<OpenWorkbook.Sheet> likeliest =
        ranks.keySet().stream().filter(sheet -> ranks.get(sheet) == best).toList();
    if (likeliest.size() > 1 && best != GraphLikelihood.NO_GRAPH) {
      diagnostics.warn(
          file.name()
              + ": the sheets "
              + list(likeliest)
              + " could each hold the graph, and the first is read; name one with "
              + Setting.SHEET);
    }
    List<OpenWorkbook.Sheet> others =
        workbook.sheets().stream()
            .filter(
                sheet ->
                    !sheet.equals(likeliest.get(0)) && ranks.get(sheet) != GraphLikelihood.EMPTY)
            .toList();
    diagnostics.note(
        "sheet "
            + list(likeliest.subList(0, 1))
            + " read"
            + (others.isEmpty() ? "" : ", and not " + list(others)));
    return likeliest.get(0);
  }

  /** Ranks the visible sheets by their first rows. */
  private Map<OpenWorkbook.Sheet, GraphLikelihood> rank() throws IOException {
    Map<OpenWorkbook.Sheet, GraphLikelihood> ranks = new LinkedHashMap<>();
    for (OpenWorkbook.Sheet sheet :
        workbook.sheets().stream().filter(OpenWorkbook.Sheet::isVisible).toList()) {
      try (UnpackedInput csv =
          new SheetAsCsv(workbook, sheet, text -> workbook.isOurs(), new Diagnostics()).sample()) {
        ranks.put(sheet, likeness(new RowScanner(csv)));
      }
    }
    return ranks;
  }

  private GraphLikelihood likeness(RowScanner text) throws IOException {
    List<List<String>> rows = text.sample(Delimiter.COMMA, 20);
    if (rows.stream().allMatch(row -> row.size() < 2)) {
      return rows.isEmpty() ? GraphLikelihood.EMPTY : GraphLikelihood.NO_GRAPH;
    }
    LayoutDetector.Decision decision = LayoutDetector.detect(text, options);
    if (decision.layout() instanceof Layout.NoGraph) {
      return GraphLikelihood.NO_GRAPH;
    }
    boolean convincing =
        decision.layout() instanceof Layout.EdgeTable table
            ? table.convincing()
            : decision.doubts().warnings().isEmpty();
    return convincing ? GraphLikelihood.CONVINCING : GraphLikelihood.POSSIBLE;
  }

  private static String list(List<OpenWorkbook.Sheet> sheets) {
    return MessageText.list(
        sheets.stream().map(sheet -> MessageText.quote(sheet.name())).toList(), MOST_LISTED);
  }
}
