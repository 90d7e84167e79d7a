package dev.troupe.io.internal.format.adjacency;

import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.graph.internal.names.VertexNumbering;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.MatrixCell;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.FormulaGuardMark;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads an adjacency matrix from a table. A cell is the weight of the edge from its row to its
 * column, and 0 or an empty cell is no edge.
 */
public final class MatrixReader {
  private final RowScanner text;
  private final Layout.Matrix layout;
  private final ReadOptionValues options;
  private final Diagnostics diagnostics;
  private final WeightRule weights;
  private final List<String> rowNames = new ArrayList<>();

  /**
   * The non-zero cells, each as an edge from its row number to its column number. Values are kept
   * even if weights are ignored, because they decide whether the matrix is symmetric.
   */
  private final EdgeBatches cells = new EdgeBatches(true);

  private int rowCount;
  private int columnCount;
  private boolean allOnes = true;
  private boolean missingNoted;
  private int narrowest = Integer.MAX_VALUE;
  private long narrowestLine;

  public MatrixReader(
      RowScanner text, Layout.Matrix layout, ReadOptionValues options, Diagnostics diagnostics) {
    this.text = text;
    this.layout = layout;
    this.options = options;
    this.diagnostics = diagnostics;
    weights =
        new WeightRule(
            options, options.weights() != Weights.IGNORE, layout.decimalComma(), diagnostics);
    columnCount = layout.header().headings().size();
  }

  public ParsedEdges read(Delimiter delimiter) throws IOException {
    text.allowLongLines();
    text.forEachRow(delimiter, this::readRow);
    if (rowCount == 0) {
      diagnostics.warn(text.name() + ": the matrix has no rows");
    } else if (narrowest < columnCount) {
      diagnostics.warn(
          "%s:%d: this row has only %s of %s; fill it up with 0, or else check that the file is whole"
              .formatted(
                  text.name(),
                  narrowestLine,
                  MessageText.number(narrowest),
                  MessageText.count(columnCount, "cell")));
    }
    MatrixNaming.Sides sides =
        new MatrixNaming(text, diagnostics)
            .resolve(
                rowNames, rowCount, layout.header().headings(), columnCount, options.bipartite());
    MatrixDoubts.of(cells.batches(), rowCount, columnCount, sides.twoMode() && !options.bipartite())
        .forEach(doubt -> diagnostics.warn(text.name() + ": " + doubt));
    diagnostics.noteColumns(
        "a matrix of "
            + MessageText.count(rowCount, "row")
            + " and "
            + MessageText.count(columnCount, "column"));
    if (!allOnes && !weights.readsWeights()) {
      diagnostics.noteIgnoredWeights();
    }
    return toParsedEdges(sides);
  }

  private void readRow(RowCursor row) {
    int first = layout.hasRowNames() ? 1 : 0;
    if (layout.hasRowNames()) {
      if (!row.has(0)) {
        throw row.error("this row of the matrix has no name");
      }
      rowNames.add(row.text(0));
    }
    if (!layout.header().headings().isEmpty() && row.count() - first > columnCount) {
      throw row.error(
          "this row has %s, but the header names %s"
              .formatted(
                  MessageText.count((long) row.count() - first, "cell"),
                  MessageText.count(columnCount, "column")));
    }
    columnCount = Math.max(columnCount, row.count() - first);
    if (row.width() - first < narrowest) {
      narrowest = row.width() - first;
      narrowestLine = text.line() + row.lineInBlock();
    }
    for (int field = first; field < row.count(); field++) {
      if (row.has(field) && row.natural(field) != 0) {
        readCell(row, field, field - first);
      }
    }
    rowCount++;
  }

  private void readCell(RowCursor row, int field, int column) {
    double value = row.number(field, true);
    if (!Double.isFinite(value) && !CellKind.of(row.text(field)).isNumber()) {
      if (MatrixCell.isTrue(row.text(field))) {
        cells.add(rowCount, column, 1);
        return;
      } else if (MatrixCell.isFalse(row.text(field))) {
        return;
      } else if (!MatrixCell.isEmpty(row.text(field))) {
        throw row.error(
            "the cell "
                + MessageText.quote(row.text(field))
                + " is not a number; correct it, or name another format with "
                + Setting.FORMAT);
      }
      if (column != rowCount && !missingNoted) {
        missingNoted = true;
        diagnostics.warn(
            "%s: %s is read as no edge; replace it with 0 to confirm that"
                .formatted(text.placeOf(row), MessageText.quote(row.text(field))));
      }
    } else if (value != 0) {
      allOnes &= value == 1;
      if (weights.readsWeights()) {
        value = weights.valueOf(row, field);
      }
      cells.add(rowCount, column, Double.isNaN(value) ? row.text(field).hashCode() : value);
    }
  }

  private ParsedEdges toParsedEdges(MatrixNaming.Sides sides) {
    NameTable table = new NameTable();
    int[] rows = codes(sides.rows(), table);
    int[] columns = codes(sides.columns(), table);
    VertexNumbering numbering =
        VertexNumbering.apply(
            table,
            List.of(),
            IntStream.concat(IntStream.of(rows), IntStream.of(columns)).toArray());
    for (EdgeBatch batch : cells.batches()) {
      int[] ends = batch.ends();
      for (int i = 0; i < 2 * batch.size(); i++) {
        ends[i] = numbering.vertexOf((i % 2 == 0 ? rows : columns)[ends[i]]);
      }
    }
    CsrGraph arcs =
        CsrAssembler.assemble(numbering.names(), true, cells.batches(), Merge.MIN).graph();
    boolean symmetric = arcs.isSymmetric();
    diagnostics.recordInferredDirection(
        !symmetric && !sides.twoMode(),
        sides.twoMode()
            ? "the matrix is bipartite"
            : symmetric ? "the matrix is symmetric" : "the matrix is not symmetric");
    EdgeBatches edges =
        new EdgeBatches(weights.readsWeights() && (weights.isRequired() || !allOnes));
    arcs.forEachEdge(
        (v, w, weight) -> {
          if (!symmetric || v <= w) {
            edges.add(v, w, weight);
          }
        });
    return symmetric
        ? ParsedEdges.of(numbering.names(), List.of(), edges.batches())
        : ParsedEdges.of(numbering.names(), edges.batches(), List.of());
  }

  private int[] codes(List<String> names, NameTable table) {
    return InputChecks.at(
        text::error,
        () ->
            names.stream()
                .mapToInt(
                    name -> table.code(FormulaGuardMark.isMarked(name) ? name.substring(1) : name))
                .toArray());
  }
}
