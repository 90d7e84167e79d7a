package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.build.ConcurrentEdgeBatches;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads DIMACS: {@code p sp} with {@code a} lines, {@code p edge} with {@code e} lines, and {@code
 * p tw}.
 */
public final class DimacsReader {
  private final RowScanner text;
  private final Diagnostics diagnostics;
  private @Nullable DeclaredSize declared;
  private boolean directed;

  private DimacsReader(RowScanner text, Diagnostics diagnostics) {
    this.text = text;
    this.diagnostics = diagnostics;
  }

  public static ParsedEdges read(RowScanner text, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    DimacsReader reader = new DimacsReader(text, diagnostics);
    text.readPreamble(Delimiter.DIMACS, reader::readHeaderLine);
    DeclaredSize size = reader.declared;
    if (size == null) {
      throw text.error("the line that begins with \"p\" and gives the size is missing");
    }
    boolean hasWeights =
        text.sample(Delimiter.DIMACS, 1000).stream()
            .anyMatch(row -> row.size() > 3 && row.get(0).matches("[aeAE]"));
    WeightRule weights = new WeightRule(options, hasWeights, false, diagnostics);
    ConcurrentEdgeBatches pool = new ConcurrentEdgeBatches();
    text.parse(
        Delimiter.DIMACS,
        rows -> pool.fill(rows.estimateLines(), batch -> reader.parse(rows, size, weights, batch)));
    List<EdgeBatch> edges = pool.drain();
    long listed = EdgeBatch.total(edges);
    // Undirected files differ on whether an edge is listed, or counted, once or twice.
    boolean doubled =
        !reader.directed && (listed == 2 * size.entries() || 2 * listed == size.entries());
    if (listed != size.entries() && !doubled) {
      throw size.mismatch(text, listed);
    }
    if (listed < size.entries()) {
      diagnostics.warn(
          text.name() + ": its header counts twice the edges that it lists; is it cut short?");
    }
    return ParsedEdges.of(size.names(text, 1, listed), edges, List.of());
  }

  private RowScanner.LineAction readHeaderLine(RowCursor row) {
    if (row.count() == 0) {
      return RowScanner.LineAction.TAKE;
    }
    String problem = row.text(1).toLowerCase(Locale.ROOT);
    if (!row.is(0, "p") || !problem.matches("sp|edges?|col|tw")) {
      throw row.error(
          "expected \"p sp\", \"p edge\" or \"p tw\", but found " + MessageText.quote(row.line()));
    }
    declared = DeclaredSize.of(text, row, 2, 3);
    directed = problem.equals("sp");
    diagnostics.recordStatedDirection(directed, MessageText.quote("p " + problem));
    return RowScanner.LineAction.TAKE_AND_STOP;
  }

  private void parse(RowCursor rows, DeclaredSize size, WeightRule weights, EdgeBatch edges) {
    while (true) {
      if (!weights.readsWeights()) {
        rows.takePlainPairs(edges, 1, size.vertices());
      }
      if (!rows.next()) {
        return;
      }
      if (rows.is(0, "n") || rows.is(0, "v")) {
        diagnostics.note("vertex lines ignored");
      } else {
        int first = rows.is(0, "a") || rows.is(0, "e") ? 1 : 0;
        weights.add(
            edges, size.vertex(rows, first, 1), size.vertex(rows, first + 1, 1), rows, first + 2);
      }
    }
  }
}
