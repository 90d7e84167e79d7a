package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads METIS: after the header, line i lists the neighbours of vertex i, and may be empty. */
public final class MetisReader {
  /**
   * The arcs parsed from one block, and the line of each row within the block. An arc's source is
   * the index of its row in the block, from 0.
   */
  private record Block(EdgeBatch arcs, IntArrayList lines) {}

  private final RowScanner text;
  private final List<EdgeBatch> arcs = new ArrayList<>();
  private final LongArrayList lineOfVertex = new LongArrayList();
  private @Nullable DeclaredSize declared;
  private int vertexFields;
  private boolean edgeWeights;

  private MetisReader(RowScanner text) {
    this.text = text;
  }

  public static ParsedEdges read(RowScanner text, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    return new MetisReader(text).read(options, diagnostics);
  }

  private ParsedEdges read(ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    text.allowLongLines();
    text.readPreamble(Delimiter.BLANKS, this::readHeaderLine);
    DeclaredSize size = declared;
    if (size == null) {
      throw text.error("the line with the numbers of vertices and edges is missing");
    }
    WeightRule weights = new WeightRule(options, edgeWeights, false, diagnostics);
    if (weights.readsWeights() && !edgeWeights) {
      throw text.error(
          size.line(), "the header declares no edge weights; leave out " + Setting.WEIGHTED);
    }
    if (vertexFields > 0) {
      diagnostics.note("vertex weights ignored");
    }
    diagnostics.recordStatedDirection(false, "so by being METIS");
    text.parse(
        Delimiter.BLANKS,
        rows -> parse(rows, size, weights),
        (block, line) -> appendBlock(block, line, size));
    long listed = EdgeBatch.total(arcs);
    VertexNames names = size.names(text, 1, listed + lineOfVertex.size());
    return (directed, merge) -> {
      CsrAssembler.Assembly both = CsrAssembler.assemble(names, true, arcs, merge);
      CsrGraph graph = both.graph();
      long edges = listed - graph.selfLoopCount();
      // Writers differ on whether a self-loop is listed, and counted, once or twice.
      if (Math.abs(edges - 2 * size.entries()) > 2L * graph.selfLoopCount()
          && !(directed && listed == size.entries())) {
        throw size.mismatch(text, listed / 2);
      }
      if (directed) {
        return both;
      }
      checkSymmetry(graph);
      return new CsrAssembler.Assembly(
          new CsrGraph(names, graph.out(), null, graph.loops()), both.mergedEdges() / 2);
    };
  }

  private RowScanner.LineAction readHeaderLine(RowCursor row) {
    if (row.count() == 0) {
      return RowScanner.LineAction.TAKE;
    }
    declared = DeclaredSize.of(text, row, 0, 1);
    long constraints = row.has(3) ? row.natural(3) : 1;
    if (!row.text(2).matches("[01]{0,3}")
        || row.count() > 4
        || constraints < 0
        || constraints > 1 << 16) {
      throw row.error(
          "expected a METIS header such as \"34 78 0\", but found "
              + MessageText.quote(row.line()));
    }
    long flags = Math.max(0, row.natural(2));
    edgeWeights = flags % 10 == 1;
    vertexFields = (int) (flags / 100 + (flags / 10 % 10) * Math.max(1, constraints));
    return RowScanner.LineAction.TAKE_AND_STOP;
  }

  private Block parse(RowCursor rows, DeclaredSize size, WeightRule weights) {
    Block block = new Block(new EdgeBatch(), new IntArrayList());
    int stride = edgeWeights ? 2 : 1;
    while (rows.nextLine()) {
      if (rows.isComment()) {
        continue;
      }
      if (rows.count() > 0
          && (rows.count() < vertexFields || (rows.count() - vertexFields) % stride != 0)) {
        throw rows.error("a weight that the header declares is missing from this line");
      }
      for (int field = vertexFields; field < rows.count(); field += stride) {
        weights.add(
            block.arcs(), block.lines().size(), size.vertex(rows, field, 1), rows, field + 1);
      }
      block.lines().add(rows.lineInBlock());
    }
    return new Block(block.arcs().trimmed(), block.lines());
  }

  private void appendBlock(Block block, long firstLine, DeclaredSize size) {
    int first = lineOfVertex.size();
    int[] ends = block.arcs().ends();
    for (int i = 0; i < 2 * block.arcs().size(); i += 2) {
      if (ends[i] >= size.vertices() - first) {
        throw text.error(
            firstLine + block.lines().getInt(ends[i]),
            "the header declares only %s; an empty line counts as one"
                .formatted(MessageText.vertices(size.vertices())));
      }
      ends[i] += first;
    }
    block
        .lines()
        .intStream()
        .limit(size.vertices() - first)
        .forEach(line -> lineOfVertex.add(firstLine + line));
    arcs.add(block.arcs());
  }

  private void checkSymmetry(CsrGraph graph) {
    if (graph.isSymmetric()) {
      return;
    }
    graph.forEachEdge(
        (v, w, weight) -> {
          if (!graph.weight(w, v).equals(OptionalDouble.of(weight))) {
            throw text.error(
                lineOfVertex.getLong(v),
                ("vertex %d lists %d, which does not list it back%s; fix the file, or read it with "
                        + Setting.DIRECTED)
                    .formatted(v + 1, w + 1, graph.hasEdge(w, v) ? " with that weight" : ""));
          }
        });
  }
}
