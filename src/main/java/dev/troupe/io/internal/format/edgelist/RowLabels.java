package dev.troupe.io.internal.format.edgelist;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.ListedEdgeLabels;
import dev.troupe.graph.internal.names.VertexNumbering;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.LabelColumn;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.column.WeightSource;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;

/**
 * Collects the label of each row of an edge list, from a column or a Python dictionary. The rows
 * must come in order.
 */
final class RowLabels {
  private final RowScanner text;
  private final Layout.EdgeTable table;
  private final LabelColumn attribute;
  private final ListedEdgeLabels labels = new ListedEdgeLabels();

  RowLabels(
      RowScanner text, Layout.EdgeTable table, ReadOptionValues options, LabelColumn attribute) {
    this.text = text;
    this.table = table;
    this.attribute = attribute;
    if (table.edgeLabelColumn().isPresent()) {
      attribute.declare(options.edgeLabelColumn().orElseThrow());
    } else {
      table.header().headings().forEach(attribute::declare);
    }
  }

  boolean areRead() {
    return table.edgeLabelColumn().isPresent()
        || (attribute.isWanted() && table.weight() instanceof WeightSource.Dictionary);
  }

  /** Takes the label of the edge that was last added to a batch. */
  void addLast(EdgeBatch batch, boolean undirected, RowCursor row) {
    int last = 2 * (batch.size() - 1);
    labels.add(
        batch.ends()[last],
        batch.ends()[last + 1],
        undirected,
        labelOf(row),
        text.line() + row.lineInBlock());
  }

  CsrGraph applyTo(CsrGraph graph, VertexNumbering numbering) {
    return labels.applyTo(graph, numbering::vertexOf, text::error);
  }

  private String labelOf(RowCursor row) {
    if (table.edgeLabelColumn().isEmpty()) {
      return row.has(RowWeights.DICTIONARY_COLUMN)
          ? attribute.valueIn(PythonDictionary.entries(row.rest(RowWeights.DICTIONARY_COLUMN)))
          : "";
    }
    String label = row.name(table.edgeLabelColumn().getAsInt());
    if (label.isEmpty()) {
      throw row.error("this edge has no value for " + Setting.EDGE_LABEL_COLUMN + "; give it one");
    }
    return label;
  }
}
