package dev.troupe.graph.internal.build;

import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.SelfLoops;
import dev.troupe.graph.internal.Transposer;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.ParallelLoops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link CsrGraph} from batches of edges with a counting sort, on all cores.
 *
 * <p>Each edge is put in one row: that of its source, or of its earlier end if the graph is
 * undirected. The rows are sorted, repeated edges are merged, and the result is transposed, which
 * gives the other direction already sorted. Without weights, peak memory is 12 bytes per undirected
 * edge and 16 per directed one.
 */
public final class CsrAssembler {
  /** A graph, and how many of the listed edges repeated an earlier one. */
  public record Assembly(CsrGraph graph, long mergedEdges) {
    public Assembly map(UnaryOperator<CsrGraph> change) {
      return new Assembly(change.apply(graph), mergedEdges);
    }
  }

  private CsrAssembler() {}

  /**
   * Builds the graph and empties the batches. Their ends must be vertex numbers, not name codes.
   */
  public static Assembly assemble(
      VertexNames names, boolean directed, List<EdgeBatch> batches, Merge merge) {
    if (merge == Merge.COUNT) {
      batches.forEach(batch -> Arrays.fill(batch.ensureWeights(), 1));
    }
    long mirrored = directed ? 0 : MirroredEdges.dropOneDirection(batches);
    UnmergedRows rows = groupByRow(names.vertexCount(), directed, batches);
    long listed = mirrored + rows.targets().length;
    SelfLoops loops = RowMerger.merge(rows, 0, names, merge);
    CsrGraph graph =
        directed
            ? new CsrGraph(names, rows.packed(), Transposer.reverse(rows), loops)
            : new CsrGraph(names, Transposer.mirror(rows), null, loops);
    return new Assembly(graph, listed - graph.edgeCount() - loops.count());
  }

  /**
   * Puts each edge in the row of its source, or of its earlier end if the graph is undirected.
   * Empties the batches.
   */
  public static UnmergedRows groupByRow(int rowCount, boolean directed, List<EdgeBatch> batches) {
    int listed = GraphLimits.arcs(EdgeBatch.total(batches));
    boolean weighted = batches.stream().anyMatch(EdgeBatch::isWeighted);
    RowCursors cursors = new RowCursors(rowCount, listed);
    int parts = cursors.parts();
    List<List<EdgeBatch>> shares = distributeBatches(batches, parts);
    ParallelLoops.forEach(
        parts, p -> shares.get(p).forEach(b -> count(b, directed, cursors.of(p))));
    int[] offsets = cursors.layOut(null);
    int[] targets = new int[listed];
    double[] weights = weighted ? new double[listed] : null;
    ParallelLoops.forEach(
        parts,
        p -> {
          for (EdgeBatch batch : shares.get(p)) {
            scatter(batch, directed, cursors.of(p), targets, weights);
            batch.release();
          }
        });
    return new UnmergedRows(offsets, new int[rowCount], targets, weights);
  }

  /** Gives each batch to the part that has the fewest edges so far. */
  private static List<List<EdgeBatch>> distributeBatches(List<EdgeBatch> batches, int parts) {
    List<List<EdgeBatch>> shares =
        Stream.<List<EdgeBatch>>generate(ArrayList::new).limit(parts).toList();
    long[] edges = new long[parts];
    for (EdgeBatch batch : batches) {
      int lightest = IntStream.range(0, parts).reduce(0, (a, b) -> edges[b] < edges[a] ? b : a);
      shares.get(lightest).add(batch);
      edges[lightest] += batch.size();
    }
    return shares;
  }

  private static void count(EdgeBatch batch, boolean directed, int[] counts) {
    int[] ends = batch.ends();
    for (int i = 0, end = 2 * batch.size(); i < end; i += 2) {
      counts[directed ? ends[i] : branchlessMin(ends[i], ends[i + 1])]++;
    }
  }

  private static void scatter(
      EdgeBatch batch,
      boolean directed,
      int[] cursors,
      int[] targets,
      double @Nullable [] weights) {
    int[] ends = batch.ends();
    for (int i = 0, size = batch.size(); i < size; i++) {
      int a = ends[2 * i];
      int b = ends[2 * i + 1];
      int row = directed ? a : branchlessMin(a, b);
      int at = cursors[row]++;
      targets[at] = a ^ b ^ row;
      if (weights != null) {
        weights[at] = batch.weight(i);
      }
    }
  }

  /** The minimum, without a branch that shuffled edges would mispredict half the time. */
  static int branchlessMin(int a, int b) {
    return b + ((a - b) & ((a - b) >> 31));
  }
}
