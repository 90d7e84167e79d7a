package dev.troupe.motif.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;

/** The triangles on each arc and at each vertex of a {@link RankedGraph}. */
public record TriangleCounts(int[] ofArc, int[] ofVertex) {
  /** Empty counts, which are passed when no wanted term needs triangle counts. */
  public static final TriangleCounts NONE = new TriangleCounts(new int[0], new int[0]);

  /** Counts on the arcs to lower neighbours, whose rows are the shorter to read. */
  public static final class Counter {
    private final RankedGraph graph;
    private final byte[] isNeighbour;
    private final WorkMeter meter = new WorkMeter();

    public Counter(RankedGraph graph) {
      this.graph = graph;
      isNeighbour = new byte[graph.vertexCount()];
    }

    /**
     * A count for each arc of a range of vertices, which is 0 if it leads to a higher neighbour.
     */
    public int[] count(int from, int to) {
      int[] offsets = graph.edges().offsets();
      int[] counts = new int[offsets[to] - offsets[from]];
      for (int v = from; v < to; v++) {
        mark(v, (byte) 1);
        for (int arc = offsets[v]; arc < graph.firstHigher()[v]; arc++) {
          counts[arc - offsets[from]] = markedNeighbours(graph.edges().targets()[arc]);
        }
        mark(v, (byte) 0);
      }
      return counts;
    }

    private void mark(int v, byte mark) {
      Adjacency edges = graph.edges();
      for (int arc = edges.offsets()[v]; arc < edges.offsets()[v + 1]; arc++) {
        isNeighbour[edges.targets()[arc]] = mark;
      }
      meter.add(2L + edges.degree(v));
    }

    private int markedNeighbours(int u) {
      int[] targets = graph.edges().targets();
      int count = 0;
      for (int arc = graph.edges().offsets()[u], end = graph.edges().offsets()[u + 1];
          arc < end;
          arc++) {
        count += isNeighbour[targets[arc]];
      }
      meter.add(graph.edges().degree(u));
      return count;
    }
  }

  /** Completes what the {@link Counter} has found for all vertices, in place. */
  public static TriangleCounts mirror(RankedGraph graph, int[] ofArc) {
    Adjacency edges = graph.edges();
    int[] next = graph.firstHigher().clone();
    int[] twice = new int[graph.vertexCount()];
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < twice.length; v++) {
      for (int arc = edges.offsets()[v]; arc < graph.firstHigher()[v]; arc++) {
        ofArc[next[edges.targets()[arc]]++] = ofArc[arc];
        twice[edges.targets()[arc]] += ofArc[arc];
        twice[v] += ofArc[arc];
      }
      meter.add(1 + 4L * edges.degree(v));
    }
    return new TriangleCounts(ofArc, SlicedLoops.map(twice.length, v -> twice[v] >>> 1));
  }
}
