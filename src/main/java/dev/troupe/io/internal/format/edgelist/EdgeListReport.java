package dev.troupe.io.internal.format.edgelist;

import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.spelling.NameDoubts;
import dev.troupe.io.internal.table.BipartiteNames;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.column.WeightSource;
import dev.troupe.io.internal.table.doubt.DeferredDoubtCheck;
import dev.troupe.io.internal.text.RowScanner;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Writes the notes and warnings about an edge list after it has been read. */
record EdgeListReport(
    RowScanner text,
    Layout.EdgeTable table,
    RowWeights weights,
    EdgeListComments comments,
    DeferredDoubtCheck deferredDoubts,
    ReadOptionValues options,
    Diagnostics diagnostics) {
  private static final int MOST_COLUMNS_NAMED = 4;

  void reportRows(RowCounts total) {
    diagnostics.noteColumns(describeColumns());
    List<String> headings = table.header().headings();
    int ignoredWeights =
        options.weights() == Weights.IGNORE && table.weight() instanceof WeightSource.Column found
            ? found.index()
            : -1;
    diagnostics.noteUnusedEdgeAttributes(
        unusedColumns()
            .filter(i -> i != ignoredWeights)
            .mapToObj(i -> i < headings.size() ? headings.get(i) : "column " + (i + 1))
            .filter(heading -> !heading.isEmpty())
            .toList());
    table
        .directionColumn()
        .ifPresent(
            column ->
                diagnostics.recordStatedDirection(
                    total.arcs > 0, "so in column " + table.label(column)));
    if (total.comments > 0) {
      diagnostics.note(
          MessageText.count(total.comments, "comment line") + " among the edges skipped");
    }
    if (options.bipartite()) {
      diagnostics.note(BipartiteNames.NOTE);
    }
    if (total.loneEnd != null && total.rows() == 0) {
      throw text.error(total.loneEnd.line(), EdgeRowParser.missingEnd(table, total.loneEnd.text()));
    } else if (total.loneEnd != null) {
      diagnostics.noteLoneEnds(total.loneEnds.size());
    } else if (total.rows() == 0) {
      warn("the file lists no edge");
      return;
    }
    text.cells()
        .doubtOfNames(table.source())
        .or(() -> text.cells().doubtOfNames(table.target()))
        .ifPresent(this::warn);
    weights.report();
    if (total.remark != null) {
      diagnostics.warn(
          "%s: %s is read as a vertex without an edge; if it is a total or a note, delete its row"
              .formatted(
                  text.placeOf(total.remark.line()), MessageText.quote(total.remark.text())));
    }
    deferredDoubts.confirmed().forEach(this::warn);
    if (total.ragged != null) {
      warnOfRaggedRow(total.ragged);
    }
    if (total.rows() < comments.declaredRows().orElse(0)) {
      warn(
          "its header counts %s, but it lists %s; is it cut short?"
              .formatted(
                  MessageText.count(comments.declaredRows().getAsLong(), "edge"),
                  MessageText.number(total.rows())));
    }
  }

  void reportNames(VertexNames names, RowCounts total) {
    if (options.hasExactNames()) {
      return;
    }
    List<String> doubts = NameDoubts.of(names, text.cells().isSheet());
    doubts.forEach(this::warn);
    if (doubts.isEmpty()) {
      NameDoubts.ofHeadings(table, names, options.header().isPresent()).ifPresent(this::warn);
    }
    RowCounts.Example skipped = total.commentedRow;
    // If the text after the # is a number or a known vertex, the line is probably an edge that was
    // commented out, and needs no warning.
    if (skipped != null
        && (names.find(skipped.text()).isPresent()
            || (names.find(skipped.text().substring(1)).isEmpty()
                && names instanceof VertexNames.Text))) {
      diagnostics.warn(
          "%s: this line is skipped as a comment; if %s is a vertex, put it in quotes, and if not, put a space after the mark"
              .formatted(text.placeOf(skipped.line()), MessageText.quote(skipped.text())));
    }
  }

  private void warnOfRaggedRow(RowCounts.Example row) {
    boolean headed = !table.header().headings().isEmpty();
    diagnostics.warn(
        ("%s: this row has %s, and %s %d; %s, or confirm an edge per row with "
                + Setting.FORMAT.with(GraphFormat.EDGELIST))
            .formatted(
                text.placeOf(row.line()),
                row.text(),
                headed ? "the header" : "most have",
                table.width().orElseThrow(),
                headed
                    ? "put any name that holds the delimiter in quotes"
                    : "read lists of neighbours with "
                        + Setting.FORMAT.with(GraphFormat.ADJLIST)
                        + ", sif or metis, put names with blanks in quotes"));
  }

  private String describeColumns() {
    OptionalInt weight = weights.column();
    OptionalInt labels = table.edgeLabelColumn();
    List<String> unused = unusedColumns().mapToObj(table::label).toList();
    return "edges from column "
        + table.label(table.source())
        + (table.source() == table.target() ? "" : " to column " + table.label(table.target()))
        + (weight.isPresent() ? ", weights in column " + table.label(weight.getAsInt()) : "")
        + (labels.isPresent() ? ", labels in column " + table.label(labels.getAsInt()) : "")
        + (unused.isEmpty()
            ? ""
            : (unused.size() == 1 ? "; column " : "; columns ")
                + MessageText.list(unused, MOST_COLUMNS_NAMED)
                + " not used");
  }

  private IntStream unusedColumns() {
    return IntStream.range(0, table.labels().size())
        .filter(
            i ->
                i != table.source()
                    && i != table.target()
                    && i != weights.column().orElse(-1)
                    && i != table.edgeLabelColumn().orElse(-1)
                    && i != table.directionColumn().orElse(-1));
  }

  private void warn(String doubt) {
    diagnostics.warn(text.name() + ": " + doubt);
  }
}
