package dev.troupe.io.internal.format.adjacency;

import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.spelling.NameDoubts;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.List;

/**
 * Reads the formats that give a vertex and some of its neighbours on each line: adjacency lists
 * ({@code a b c}) and SIF, which puts the kind of interaction after the vertex ({@code a pp b c}).
 */
public final class NeighbourListReader {
  /**
   * The interaction in the SIF that Troupe writes. The names of a file that has no other are exact.
   */
  static final String OWN_INTERACTION = "interacts";

  private final RowScanner text;
  private final Diagnostics diagnostics;
  private final boolean sif;
  private final NameTable names = new NameTable();
  private final IntArrayList declared = new IntArrayList();
  private final EdgeBatches edges = new EdgeBatches(false);
  private boolean hasExactNames;
  private boolean colons;
  private boolean fractionNoted;
  private long comments;

  private NeighbourListReader(RowScanner text, Diagnostics diagnostics, boolean sif) {
    this.text = text;
    this.diagnostics = diagnostics;
    this.sif = sif;
  }

  public static ParsedEdges adjacencyList(
      RowScanner text, Delimiter delimiter, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    NeighbourListReader reader = new NeighbourListReader(text, diagnostics, false);
    List<List<String>> sample = text.sample(delimiter, 100);
    reader.hasExactNames = options.hasExactNames();
    reader.colons =
        !reader.hasExactNames
            && !sample.isEmpty()
            && sample.stream().allMatch(row -> row.get(0).length() > 1 && row.get(0).endsWith(":"));
    diagnostics.noteColumns("a vertex and its neighbours in each row");
    return reader.read(delimiter, options);
  }

  /** Reads SIF. If the file has tabs, only they separate fields, so that names may hold spaces. */
  public static ParsedEdges sif(RowScanner text, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    text.allowLongLines();
    List<List<String>> sample = text.sample(Delimiter.TAB, Integer.MAX_VALUE);
    boolean tabs =
        sample.stream().anyMatch(row -> row.size() > 1)
            || text.head().matches("(?:[^\\t\\n]++\\t\\n)++[^\\n]*+");
    diagnostics.recordStatedDirection(false, "so by being SIF");
    NeighbourListReader reader = new NeighbourListReader(text, diagnostics, true);
    reader.hasExactNames =
        tabs
            && sample.stream()
                .allMatch(row -> row.size() == 1 || row.get(1).equals(OWN_INTERACTION));
    return reader.read(
        options.delimiter().map(Delimiter::of).orElse(tabs ? Delimiter.TAB : Delimiter.BLANKS),
        options);
  }

  private ParsedEdges read(Delimiter delimiter, ReadOptionValues options) throws IOException {
    WeightRule.requireNone(text, options, diagnostics);
    if (options.bipartite()) {
      throw text.error(
          Setting.BIPARTITE
              + " needs an edge list or a matrix; confirm an edge per row with "
              + Setting.FORMAT.with(GraphFormat.EDGELIST));
    }
    text.allowLongLines();
    text.readPreamble(
        delimiter,
        row -> {
          if (row.count() > 0) {
            readRow(row);
          } else if (row.isComment()) {
            comments++;
          }
          return RowScanner.LineAction.TAKE;
        });
    if (comments > 0) {
      diagnostics.note(MessageText.count(comments, "comment line") + " skipped");
    }
    if (declared.isEmpty()) {
      diagnostics.warn(text.name() + ": the file lists no vertex");
    }
    return ParsedEdges.ofCodes(
            names, declared.toIntArray(), List.of(), edges.batches(), diagnostics)
        .checkingNames(
            all ->
                (hasExactNames ? List.<String>of() : NameDoubts.of(all, text.cells().isSheet()))
                    .forEach(doubt -> diagnostics.warn(text.name() + ": " + doubt)));
  }

  private void readRow(RowCursor row) {
    if (!row.has(0) || (sif && row.count() == 2)) {
      throw row.error(
          "expected "
              + (sif ? "a vertex, an interaction and its partners" : "a vertex and its neighbours")
              + ", but found "
              + MessageText.quote(row.line()));
    }
    int vertex =
        colons && row.text(0).endsWith(":")
            ? row.code(row.text(0).substring(0, row.text(0).length() - 1), names)
            : row.code(0, names);
    declared.add(vertex);
    for (int field = sif ? 2 : 1; field < row.count(); field++) {
      if (row.beginsWith(field, '{') && !sif && !hasExactNames) {
        throw row.error("an adjacency list holds no attributes; write the graph as an edge list");
      } else if (row.has(field)) {
        edges.add(vertex, row.code(field, names));
        checkForWeight(row, field);
      }
    }
  }

  /**
   * Warns if a line such as {@code oak elm 2.5} looks like a weighted edge: it ends in a number
   * that is not a natural number, or in a number after two names that are not.
   */
  private void checkForWeight(RowCursor row, int field) {
    if (!fractionNoted
        && !hasExactNames
        && field == row.count() - 1
        && field == (sif ? 3 : 2)
        && !Double.isNaN(row.number(field, false))
        && (row.natural(field) < 0 || (row.natural(0) < 0 && row.natural(field - 1) < 0))) {
      fractionNoted = true;
      diagnostics.warn(
          ("%s: %s is read as a vertex; if it is a weight, read the file with "
                  + Setting.FORMAT.with(GraphFormat.EDGELIST))
              .formatted(text.placeOf(row), MessageText.quote(row.text(field))));
    }
  }
}
