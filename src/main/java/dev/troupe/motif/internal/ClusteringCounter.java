package dev.troupe.motif.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.UndirectedView;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;

/**
 * Counts, for each vertex, the arcs among its neighbours. An undirected edge counts as two arcs.
 */
public final class ClusteringCounter {
  private final RankedGraph graph;

  /** For each higher neighbour of the vertex at hand, the arcs between the two. */
  private final byte[] arcsTo;

  private final WorkMeter meter = new WorkMeter();

  public ClusteringCounter(RankedGraph graph) {
    this.graph = graph;
    arcsTo = new byte[graph.vertexCount()];
  }

  /**
   * The share of each vertex's ordered pairs of neighbours that an arc joins, by its number in the
   * original graph.
   */
  public static double[] scores(CsrGraph original, RankedGraph graph, long[] arcsAmongNeighbours) {
    int[] order =
        Permutations.ascending(
            SlicedLoops.map(graph.vertexCount(), UndirectedView.of(original)::outDegree));
    double[] scores = new double[order.length];
    SlicedLoops.forEach(
        order.length,
        v -> {
          double degree = graph.edges().degree(v);
          scores[order[v]] =
              degree < 2 ? 0 : (double) arcsAmongNeighbours[v] / (degree * (degree - 1));
        });
    return scores;
  }

  /**
   * The counts from the triangles whose lowest vertex is in a range. They begin with the vertex
   * {@code from}.
   */
  public long[] count(int from, int to) {
    int[] offsets = graph.edges().offsets();
    int[] targets = graph.edges().targets();
    long[] counts = new long[graph.vertexCount() - from];
    for (int u = from; u < to; u++) {
      for (int uv = graph.firstHigher()[u]; uv < offsets[u + 1]; uv++) {
        arcsTo[targets[uv]] = arcsOf(uv);
      }
      for (int uv = graph.firstHigher()[u]; uv < offsets[u + 1]; uv++) {
        int v = targets[uv];
        for (int vw = graph.firstHigher()[v]; vw < offsets[v + 1]; vw++) {
          int w = targets[vw];
          if (arcsTo[w] > 0) {
            counts[u - from] += arcsOf(vw);
            counts[v - from] += arcsTo[w];
            counts[w - from] += arcsTo[v];
          }
        }
        arcsTo[v] = 0;
        meter.add(4L + offsets[v + 1] - graph.firstHigher()[v]);
      }
      meter.add(4);
    }
    return counts;
  }

  private byte arcsOf(int entry) {
    return (byte)
        (graph.directions().length == 0 ? 2 : Integer.bitCount(graph.directions()[entry]));
  }
}
