package dev.troupe.io.internal.format.edgelist;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightAttribute;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.column.WeightSource;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.util.OptionalInt;

/**
 * Reads the weight of each row of an edge list, from the column or Python dictionary that the
 * layout names, unless weights are ignored.
 */
final class RowWeights {
  static final int DICTIONARY_COLUMN = 2;

  private final String file;
  private final Diagnostics diagnostics;
  private final WeightSource source;
  private final WeightAttribute attribute;
  private final WeightRule rule;
  private final int column;

  RowWeights(
      RowScanner text, Layout.EdgeTable table, ReadOptionValues options, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    file = text.name();
    source = table.weight();
    attribute = new WeightAttribute(options);
    if (source instanceof WeightSource.Column found) {
      column = found.index();
      boolean holdsLabels =
          column == table.edgeLabelColumn().orElse(-1) && options.weightColumn().isEmpty();
      rule =
          new WeightRule(
              options, found.customary() && !holdsLabels, found.decimalComma(), diagnostics);
      if (found.ambiguous() && rule.isRequired()) {
        throw text.error(found.doubt().orElseThrow());
      }
    } else if (source instanceof WeightSource.Dictionary dictionary) {
      column = DICTIONARY_COLUMN;
      dictionary
          .sample()
          .forEach(cell -> PythonDictionary.entries(cell).keySet().forEach(attribute::declare));
      boolean present =
          dictionary.sample().stream()
              .anyMatch(cell -> !attribute.valueIn(PythonDictionary.entries(cell)).isEmpty());
      rule = new WeightRule(options, present, false, diagnostics);
      attribute
          .errorMessage(rule.isRequired())
          .ifPresent(
              complaint -> {
                throw text.error(complaint);
              });
    } else {
      column = Math.max(table.source(), table.target()) + 1;
      rule = new WeightRule(options, false, false, diagnostics);
    }
  }

  boolean readsWeights() {
    return rule.readsWeights();
  }

  /** The column that the weights are read from, if any. */
  OptionalInt column() {
    return readsWeights() ? OptionalInt.of(column) : OptionalInt.empty();
  }

  /** Whether the row has a weight that would be read. */
  boolean isIn(RowCursor row) {
    return readsWeights() && row.has(column);
  }

  void add(EdgeBatch edges, int from, int to, RowCursor row) {
    if (!(source instanceof WeightSource.Dictionary)) {
      rule.add(edges, from, to, row, column);
      return;
    }
    if (row.has(column) && !row.beginsWith(column, '{')) {
      throw row.error(
          "expected two vertices before the attributes, but this row is "
              + MessageText.quote(row.line())
              + "; if names hold blanks, write the file with another delimiter");
    }
    String weight =
        readsWeights() && row.has(column)
            ? attribute.valueIn(PythonDictionary.entries(row.rest(column)))
            : "";
    if (!readsWeights()) {
      edges.add(from, to);
    } else if (weight.isEmpty() && !rule.isRequired()) {
      diagnostics.note("edges without a weight weigh 1");
      edges.add(from, to, 1);
    } else {
      edges.add(from, to, rule.parse(weight, row::error));
    }
  }

  /** Warns if weights were read and it is unsure that the right column or attribute was used. */
  void report() {
    if (readsWeights()) {
      (source instanceof WeightSource.Column found ? found.doubt() : attribute.doubt())
          .ifPresent(doubt -> diagnostics.warn(file + ": " + doubt));
    }
  }
}
