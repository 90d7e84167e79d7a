package dev.troupe.io.internal.format;

import dev.troupe.internal.MessageText;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.adjacency.MatrixReader;
import dev.troupe.io.internal.format.adjacency.NeighbourListReader;
import dev.troupe.io.internal.format.edgelist.EdgeListReader;
import dev.troupe.io.internal.table.Header;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.LayoutDetector;
import dev.troupe.io.internal.table.column.WeightSource;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Detects whether a table is an edge list, a matrix or an adjacency list, and passes it to the
 * matching reader.
 */
public final class TableReader {
  private final RowScanner text;
  private final ReadOptionValues options;
  private final Diagnostics diagnostics;
  private final LayoutDetector.Decision decision;

  /** Detects the layout and skips to the first row of data. Throws if the table holds no graph. */
  public TableReader(RowScanner text, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    this.text = text;
    this.options = options;
    this.diagnostics = diagnostics;
    decision = LayoutDetector.detect(text, options);
    text.cells().requireSavedValues(this::mayUse);
    if (decision.layout() instanceof Layout.NoGraph refusal) {
      throw text.error(refusal.reason());
    }
    decision.doubts().warnings().forEach(doubt -> diagnostics.warn(text.name() + ": " + doubt));
    if (decision.layout() instanceof Layout.EdgeTable table) {
      skip(table.header());
    } else if (decision.layout() instanceof Layout.Matrix matrix) {
      skip(matrix.header());
    } else if (decision.layout() instanceof Layout.AdjacencyList list) {
      skip(list.header());
    }
  }

  public GraphFormat format() {
    if (decision.layout() instanceof Layout.Matrix) {
      return GraphFormat.MATRIX;
    }
    return decision.layout() instanceof Layout.AdjacencyList
        ? GraphFormat.ADJLIST
        : GraphFormat.EDGELIST;
  }

  /** The reader of the rows, if the table is an edge list. It can deliver the edges in parts. */
  public Optional<EdgeListReader> edgeList() {
    return decision.layout() instanceof Layout.EdgeTable table
        ? Optional.of(new EdgeListReader(text, decision, table, options, diagnostics))
        : Optional.empty();
  }

  public ParsedEdges read() throws IOException {
    if (decision.layout() instanceof Layout.Matrix matrix) {
      return new MatrixReader(text, matrix, options, diagnostics).read(decision.delimiter());
    }
    Optional<EdgeListReader> edgeList = edgeList();
    return edgeList.isPresent()
        ? edgeList.get().read()
        : NeighbourListReader.adjacencyList(text, decision.delimiter(), options, diagnostics);
  }

  /**
   * A column is of no use only beside two that are clearly the ends, and beside the weights if any
   * are wanted.
   */
  private boolean mayUse(int column) {
    if (!(decision.layout() instanceof Layout.EdgeTable table) || !table.convincing()) {
      return true;
    }
    boolean hasOtherWeights =
        table.weight() instanceof WeightSource.Column weights
            && weights.index() != column
            && weights.doubt().isEmpty();
    return IntStream.of(
                table.source(),
                table.target(),
                table.directionColumn().orElse(-1),
                table.edgeLabelColumn().orElse(-1))
            .anyMatch(used -> used == column)
        || (options.weights() != Weights.IGNORE && !hasOtherWeights);
  }

  private void skip(Header header) throws IOException {
    text.skipRows(decision.delimiter(), header.rowsAboveData());
    if (header.titleRows() > 0) {
      diagnostics.note(MessageText.count(header.titleRows(), "title row") + " skipped");
    }
  }
}
