package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.build.ConcurrentEdgeBatches;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.Weights;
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

/** Reads a square Matrix Market matrix in coordinate form; entry (i, j) is an edge from i to j. */
public final class MatrixMarketReader {
  private final RowScanner text;
  private List<String> banner = List.of();
  private @Nullable DeclaredSize declared;

  private MatrixMarketReader(RowScanner text) {
    this.text = text;
  }

  public static ParsedEdges read(RowScanner text, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    MatrixMarketReader header = new MatrixMarketReader(text);
    text.readPreamble(Delimiter.BLANKS, header::readLine);
    DeclaredSize size = header.declared;
    if (size == null) {
      throw text.error("the line with the numbers of rows, columns and entries is missing");
    }
    String symmetry = header.banner.size() > 4 ? header.banner.get(4) : "";
    if (!symmetry.isEmpty()) {
      diagnostics.recordStatedDirection(symmetry.equals("general"), MessageText.quote(symmetry));
    }
    boolean hasValues = text.sample(Delimiter.BLANKS, 1).stream().anyMatch(row -> row.size() > 2);
    if (hasValues && header.banner.contains("complex") && options.weights() != Weights.IGNORE) {
      throw text.error(
          "complex entries cannot be weights; read the pattern alone, without weights");
    }
    WeightRule weights = new WeightRule(options, hasValues, false, diagnostics);
    ConcurrentEdgeBatches pool = new ConcurrentEdgeBatches();
    text.parse(
        Delimiter.BLANKS,
        rows -> pool.fill(rows.estimateLines(), batch -> parse(rows, size, weights, batch)));
    List<EdgeBatch> edges = pool.drain();
    long listed = EdgeBatch.total(edges);
    if (listed != size.entries()) {
      throw size.mismatch(text, listed);
    }
    VertexNames names = size.names(text, 1, listed);
    if (symmetry.equals("skew-symmetric") && weights.readsWeights()) {
      return skewSymmetric(text, names, edges, weights, diagnostics);
    }
    return symmetry.matches("|general")
        ? ParsedEdges.of(names, edges, List.of())
        : ParsedEdges.of(names, List.of(), edges);
  }

  /**
   * In a skew-symmetric matrix, entry (j, i) is minus entry (i, j). With weights, the graph is
   * therefore directed.
   */
  private static ParsedEdges skewSymmetric(
      RowScanner text,
      VertexNames names,
      List<EdgeBatch> listed,
      WeightRule weights,
      Diagnostics diagnostics) {
    EdgeBatches arcs = new EdgeBatches(true);
    for (EdgeBatch batch : listed) {
      for (int i = 0; i < batch.size(); i++) {
        if (!weights.accepts(-batch.weight(i))) {
          throw text.error(
              "half the entries of a skew-symmetric matrix are negative; leave out "
                  + Setting.WEIGHTED);
        }
        arcs.add(batch.ends()[2 * i], batch.ends()[2 * i + 1], batch.weight(i));
        arcs.add(batch.ends()[2 * i + 1], batch.ends()[2 * i], -batch.weight(i));
      }
    }
    diagnostics.recordStatedDirection(true, "\"skew-symmetric\", and its weights are read");
    return ParsedEdges.of(names, arcs.batches(), List.of());
  }

  private RowScanner.LineAction readLine(RowCursor row) {
    if (row.count() == 0) {
      String line = row.line().toLowerCase(Locale.ROOT).replaceFirst("^%+\\s*", "");
      if (banner.isEmpty() && line.startsWith("matrixmarket")) {
        banner = List.of(line.split("\\s+", -1));
        if (!banner.contains("coordinate")
            || (banner.size() > 4
                && !banner.get(4).matches("general|(skew-)?symmetric|hermitian"))) {
          throw row.error("expected a sparse matrix, such as \"matrix coordinate real general\"");
        }
      }
      return RowScanner.LineAction.TAKE;
    }
    declared = DeclaredSize.of(text, row, 0, 2);
    if (row.natural(0) != row.natural(1)) {
      throw row.error(
          "a graph's matrix is square, and this one is "
              + row.text(0)
              + " by "
              + MessageText.printable(row.text(1)));
    }
    return RowScanner.LineAction.TAKE_AND_STOP;
  }

  private static void parse(
      RowCursor rows, DeclaredSize size, WeightRule weights, EdgeBatch edges) {
    while (true) {
      if (!weights.readsWeights()) {
        rows.takePlainPairs(edges, 1, size.vertices());
      }
      if (!rows.next()) {
        return;
      }
      weights.add(edges, size.vertex(rows, 0, 1), size.vertex(rows, 1, 1), rows, 2);
    }
  }
}
