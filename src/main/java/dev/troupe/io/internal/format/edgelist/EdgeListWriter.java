package dev.troupe.io.internal.format.edgelist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.format.ExactNames;
import dev.troupe.io.internal.parquet.ParquetTable;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.FormulaGuardMark;
import dev.troupe.io.internal.text.TextOutput;
import dev.troupe.io.internal.workbook.WorkbookWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Writes an edge per line: CSV or TSV with Gephi's headings, or else separated by spaces. */
public final class EdgeListWriter {
  private static final Pattern NEEDS_QUOTES =
      Pattern.compile("[\",;|\\t\\r\\n]|^[#% \\u00A0]|[ \\u00A0]$");

  private EdgeListWriter() {}

  public static void write(
      CsrGraph graph, String extension, SpreadsheetGuard guard, TextOutput out, FormatLosses losses)
      throws IOException {
    losses.noIsolatedVertices();
    Delimiter delimiter =
        switch (extension) {
          case "csv" -> Delimiter.COMMA;
          case "tsv", "tab" -> Delimiter.TAB;
          default -> Delimiter.BLANKS;
        };
    char mark = delimiter.mark();
    // Spreadsheets do not understand comments, so CSV states its direction in a type column, as
    // Gephi does.
    boolean typed = graph.isDirected() && delimiter.isCsv();
    if (graph.isDirected() && !typed) {
      out.put("# Directed graph\n");
    }
    if (delimiter.isCsv() || graph.names() instanceof VertexNames.Text) {
      out.put(
              ((ExactNames.areNeededFor(graph.names(), delimiter)
                          ? ExactNames.FIRST_HEADING
                          : "source")
                      + ",target"
                      + (graph.isWeighted() ? ",weight" : "")
                      + (typed ? ",type" : ""))
                  .replace(',', mark))
          .put('\n');
    }
    byte[][] names = new byte[graph.vertexCount()][];
    for (int v = 0; v < names.length; v++) {
      String name = graph.name(v);
      names[v] =
          (graph.names() instanceof VertexNames.Text ? field(name, delimiter, guard, losses) : name)
              .getBytes(UTF_8);
    }
    byte[] ending = (typed ? mark + "Directed\n" : "\n").getBytes(UTF_8);
    graph.forEachEdge(
        (source, target, weight) -> {
          out.put(names[source]).put(mark).put(names[target]);
          if (graph.isWeighted()) {
            out.put(mark).decimal(weight);
          }
          out.put(ending);
        });
  }

  /**
   * Writes the same columns as in CSV on one sheet. Names are text cells, so they need no
   * apostrophe to guard against formulas.
   */
  public static void workbook(
      CsrGraph graph, OutputStream out, String fileName, FormatLosses losses) throws IOException {
    losses.noIsolatedVertices();
    if (graph.edgeCount() + graph.selfLoopCount() >= WorkbookWriter.ROWS_PER_SHEET) {
      throw new BadInputException(
          fileName
              + ": a sheet holds at most "
              + MessageText.count(WorkbookWriter.ROWS_PER_SHEET - 1L, "edge")
              + "; write .csv");
    }

    List<String> headings = new ArrayList<>(List.of("source", "target"));
    headings.addAll(graph.isWeighted() ? List.of("weight") : List.of());
    headings.addAll(graph.isDirected() ? List.of("type") : List.of());
    try (WorkbookWriter sheet = new WorkbookWriter(out, fileName, "edges", headings)) {
      graph.forEachEdge(
          (source, target, weight) -> {
            sheet.text(graph.name(source));
            sheet.text(graph.name(target));
            if (graph.isWeighted()) {
              sheet.number(weight);
            }
            if (graph.isDirected()) {
              sheet.text("Directed");
            }
            sheet.endRow();
          });
      sheet.finish();
    }
  }

  /**
   * Writes the same columns as in CSV. The ends are integers if the graph keeps its names as
   * numbers.
   */
  public static void parquet(CsrGraph graph, OutputStream out, FormatLosses losses)
      throws IOException {
    losses.noIsolatedVertices();
    boolean areText = graph.names() instanceof VertexNames.Text;
    ParquetTable.ColumnType ends =
        areText ? ParquetTable.ColumnType.TEXT : ParquetTable.ColumnType.INTEGER;
    List<ParquetTable.Column> columns =
        new ArrayList<>(
            List.of(
                new ParquetTable.Column("source", ends), new ParquetTable.Column("target", ends)));
    if (graph.isWeighted()) {
      columns.add(new ParquetTable.Column("weight", ParquetTable.ColumnType.DECIMAL));
    }
    if (graph.isDirected()) {
      columns.add(new ParquetTable.Column("type", ParquetTable.ColumnType.TEXT));
    }
    ParquetTable table = new ParquetTable(out, columns);
    IntFunction<Optional<?>> name =
        v -> areText ? Optional.of(graph.name(v)) : Optional.of((long) graph.names().number(v));
    graph.forEachEdge(
        (source, target, weight) -> {
          table.add(name.apply(source));
          table.add(name.apply(target));
          if (graph.isWeighted()) {
            table.add(Optional.of(weight));
          }
          if (graph.isDirected()) {
            table.add(Optional.of("Directed"));
          }
          table.endRow();
        });
    table.finish();
  }

  public static String field(
      String name, Delimiter delimiter, SpreadsheetGuard guard, FormatLosses losses) {
    if (!delimiter.isCsv() && (name.contains("\n") || name.contains("\r"))) {
      throw losses.unsupported(
          "line break in a name such as " + MessageText.quote(name), "write .csv");
    }
    boolean marked =
        delimiter.isCsv()
            && (FormulaGuardMark.needsMark(guard, name)
                || (guard != SpreadsheetGuard.NONE && FormulaGuardMark.isMarked(name)));
    if (marked) {
      losses.add(FormulaGuardMark.NOTICE);
    }
    String text = marked ? "'" + name : name;
    boolean quoted =
        NEEDS_QUOTES.matcher(text).find() || (!delimiter.isCsv() && text.contains(" "));
    if (quoted && !delimiter.isCsv()) {
      losses.quotedNames("NetworkX and igraph");
    }
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
