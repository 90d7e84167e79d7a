package dev.troupe.exf.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.Symmetrizer;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.RadixSorter;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;

/**
 * Builds a {@link DegreeOrderedGraph}. Its rows can be filled in any order, at once, and more than
 * once.
 */
public final class DegreeOrderedGraphBuilder {
  private final CsrGraph graph;
  private final int[] original;
  private final int[] renumbered;
  private final DegreeOrderedGraph result;

  public DegreeOrderedGraphBuilder(CsrGraph graph) {
    this.graph = graph;
    int n = graph.vertexCount();
    boolean mutual = !graph.isDirected() || graph.out().sameArcs(graph.in());
    int[] degrees = new int[n];
    Arrays.setAll(degrees, mutual ? graph::outDegree : this::countLinks);
    Coroutine.checkpoint(n);
    DegreeOrder order = DegreeOrder.of(graph, degrees);
    renumbered = order.renumbered();
    original = Permutations.inverse(renumbered);

    int[] offsets = new int[n + 1];
    for (int v = 0; v < n; v++) {
      offsets[v + 1] = GraphLimits.arcs((long) offsets[v] + degrees[original[v]]);
    }
    Coroutine.checkpoint(n);
    result =
        new DegreeOrderedGraph(
            new LinkRows(offsets, new int[offsets[n]], mutual ? null : new byte[offsets[n]]),
            order.outDegrees(),
            order.entropy());
  }

  /** Complete once every row has been filled. */
  public DegreeOrderedGraph result() {
    return result;
  }

  /** The new number of a vertex. */
  public int renumbered(int vertex) {
    return renumbered[vertex];
  }

  /** Fills the rows between two new numbers. */
  public void fill(int from, int to) {
    RadixSorter sorter = new RadixSorter(original.length);
    byte[] directions = result.links().directions();
    for (int v = from; v < to; v++) {
      if (directions == null) {
        copySorted(
            graph.out(),
            original[v],
            result.links().targets(),
            result.links().offsets()[v],
            sorter);
      } else {
        mergeRow(v, directions, sorter);
      }
      Coroutine.checkpoint(1L + result.links().degree(v));
    }
  }

  private void mergeRow(int v, byte[] directions, RadixSorter sorter) {
    int[] outs = sortedWithSentinel(graph.out(), original[v], sorter);
    int[] ins = sortedWithSentinel(graph.in(), original[v], sorter);
    int out = 0;
    int in = 0;
    for (int entry = result.links().offsets()[v];
        entry < result.links().offsets()[v + 1];
        entry++) {
      int w = Math.min(outs[out], ins[in]);
      int leaves = outs[out] == w ? 1 : 0;
      int enters = ins[in] == w ? 1 : 0;
      result.links().targets()[entry] = w;
      directions[entry] = (byte) (leaves * LinkRows.OUT + enters * LinkRows.IN);
      out += leaves;
      in += enters;
    }
  }

  private int[] sortedWithSentinel(Adjacency arcs, int vertex, RadixSorter sorter) {
    int[] row = new int[arcs.degree(vertex) + 1];
    copySorted(arcs, vertex, row, 0, sorter);
    row[row.length - 1] = Integer.MAX_VALUE;
    return row;
  }

  private void copySorted(Adjacency arcs, int vertex, int[] into, int at, RadixSorter sorter) {
    int[] targets = arcs.targets();
    int start = arcs.offsets()[vertex];
    int degree = arcs.degree(vertex);
    for (int i = 0; i < degree; i++) {
      into[at + i] = renumbered[targets[start + i]];
    }
    sorter.sort(into, at, at + degree);
  }

  private int countLinks(int v) {
    Coroutine.checkpoint(1L + graph.outDegree(v) + graph.inDegree(v));
    return Symmetrizer.mergedDegree(graph.out(), graph.in(), v);
  }
}
