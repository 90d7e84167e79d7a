package dev.troupe.io.internal.workbook;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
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
import java.util.function.Consumer;
import org.dhatim.fastexcel.reader.Sheet;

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

  private SheetChoice() {}

  /** Opens the sheet that the options name, or else the one that holds a graph. */
  public static UnpackedInput openGraph(
      UnpackedInput file, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    return open(
        file,
        workbook ->
            options.sheet().isPresent()
                ? named(workbook, options.sheet().get(), file)
                : likeliest(workbook, options, file, diagnostics));
  }

  /** Opens the first sheet that is not empty, and warns if there are more. */
  public static UnpackedInput openList(UnpackedInput file, Consumer<String> warnings)
      throws IOException {
    return open(
        file,
        workbook -> {
          List<Sheet> filled =
              rank(workbook, ReadOptionValues.defaults().delimiter(',')).entrySet().stream()
                  .filter(entry -> entry.getValue() != GraphLikelihood.EMPTY)
                  .map(Map.Entry::getKey)
                  .toList();
          if (filled.isEmpty()) {
            throw file.error("the workbook has no cell that is filled");
          } else if (filled.size() > 1) {
            warnings.accept(
                file.name()
                    + ": of the sheets "
                    + list(filled)
                    + ", only the first is read; save the one that you mean as a file of its own");
          }
          return filled.get(0);
        });
  }

  @FunctionalInterface
  private interface Rule {
    Sheet choose(OpenWorkbook workbook) throws IOException;
  }

  private static UnpackedInput open(UnpackedInput file, Rule rule) throws IOException {
    OpenWorkbook workbook = OpenWorkbook.of(file);
    try {
      return workbook.open(rule.choose(workbook), workbook);
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw e;
    }
  }

  private static Sheet named(OpenWorkbook workbook, String name, UnpackedInput file) {
    List<Sheet> sheets = workbook.sheets();
    return sheets.stream()
        .filter(sheet -> name.equalsIgnoreCase(sheet.getName()))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1)))
                    .findFirst())
        .orElseThrow(
            () ->
                file.error(
                    "--sheet "
                        + MessageText.quote(name)
                        + " is no sheet; the workbook has "
                        + list(sheets)));
  }

  private static Sheet likeliest(
      OpenWorkbook workbook, ReadOptionValues options, UnpackedInput file, Diagnostics diagnostics)
      throws IOException {
    Map<Sheet, GraphLikelihood> ranks = rank(workbook, options);
    GraphLikelihood best =
        ranks.values().stream().max(Comparator.naturalOrder()).orElse(GraphLikelihood.EMPTY);
    if (best == GraphLikelihood.EMPTY) {
      throw file.error("no visible sheet of the workbook has a cell that is filled");
    }
    List<Sheet> likeliest =
        ranks.keySet().stream().filter(sheet -> ranks.get(sheet) == best).toList();
    if (likeliest.size() > 1 && best != GraphLikelihood.NO_GRAPH) {
      diagnostics.warn(
          file.name()
              + ": the sheets "
              + list(likeliest)
              + " could each hold the graph, and the first is read; name one with --sheet");
    }
    List<Sheet> others =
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

  private static Map<Sheet, GraphLikelihood> rank(OpenWorkbook workbook, ReadOptionValues options)
      throws IOException {
    Map<Sheet, GraphLikelihood> ranks = new LinkedHashMap<>();
    for (Sheet sheet : workbook.visibleSheets()) {
      try (UnpackedInput csv = workbook.open(sheet, () -> {})) {
        ranks.put(sheet, likeness(new RowScanner(csv), options));
      }
    }
    return ranks;
  }

  private static GraphLikelihood likeness(RowScanner text, ReadOptionValues options)
      throws IOException {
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

  private static String list(List<Sheet> sheets) {
    return MessageText.list(
        sheets.stream().map(sheet -> MessageText.quote(OpenWorkbook.nameOf(sheet))).toList(),
        MOST_LISTED);
  }
}
