package dev.troupe.distance.internal.order;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Tells whether the bulk of a graph is a small world, whatever a few of its vertices are like. It
 * ignores weights and direction.
 *
 * <p>A vertex is <em>remote</em> if it is more than {@link BitParallelLabels#GREATEST_RADIUS} hops
 * from the vertex of highest degree in its component. What makes an order costly is cycles, because
 * a chain or a tree has short labels in any order that bisects it. So the remote vertices and the
 * others are weighed by their independent cycles, which are their edges less their vertices.
 */
final class GraphBulk {
  /**
   * The degree order takes about this many times as long for a remote cycle as contraction takes
   * for one in a small world.
   */
  private static final int WEIGHT_OF_A_REMOTE_CYCLE = 50;

  /** One vertex in this many counts as a hub. */
  private static final int VERTICES_PER_HUB = 100;

  private GraphBulk() {}

  /**
   * A small world stays one without its hubs. A road map with a few airports does not. But if most
   * vertices are next to a hub, and no weights make that a detour, the hubs alone make a small
   * world.
   *
   * @param byDegree the vertices by falling degree
   * @param depths the hops to each vertex from the first of those in its component
   */
  static boolean isSmallWorld(BidirectionalGraph graph, int[] byDegree, int[] depths) {
    int hubs = byDegree.length / VERTICES_PER_HUB;
    return isMostlyNear(graph, depths)
        && ((!graph.isWeighted() && areMostVerticesNextTo(graph, Arrays.copyOf(byDegree, hubs)))
            || isMostlyNear(graph, RadiusEstimate.depthsFromEach(graph, byDegree, hubs)));
  }

  /** In a directed graph, most vertices must have an arc to a hub, and most an arc from one. */
  private static boolean areMostVerticesNextTo(BidirectionalGraph graph, int[] hubs) {
    for (int direction = 0; direction < graph.directionCount(); direction++) {
      Adjacency arcs = graph.arcs(direction).arcs();
      BitSet neighbours = new BitSet(graph.vertexCount());
      for (int hub : hubs) {
        arcs.row(hub).forEach(neighbours::set);
        Coroutine.checkpoint(1L + arcs.degree(hub));
      }
      if (neighbours.cardinality() <= graph.vertexCount() / 2) {
        return false;
      }
    }
    return true;
  }

  /** Whether the vertices that are not remote outweigh those that are. */
  static boolean isMostlyNear(BidirectionalGraph graph, int[] depths) {
    int[] remote =
        SlicedLoops.filter(depths.length, v -> depths[v] > BitParallelLabels.GREATEST_RADIUS);
    if (remote.length == 0) {
      return true;
    }
    long remoteEdges = Arrays.stream(remote).mapToLong(v -> neighbourCount(graph, v)).sum() / 2;
    long edges =
        IntStream.range(0, depths.length).mapToLong(v -> neighbourCount(graph, v)).sum() / 2;
    long remoteCycles = Math.max(0, remoteEdges - remote.length);
    long nearCycles = edges - remoteEdges - (depths.length - remote.length);
    return nearCycles > WEIGHT_OF_A_REMOTE_CYCLE * remoteCycles + remote.length;
  }

  /** Two opposite arcs are one edge, or a chain of two-way streets would be full of cycles. */
  private static long neighbourCount(BidirectionalGraph graph, int v) {
    Adjacency out = graph.forward().arcs();
    Coroutine.checkpoint(graph.degree(v));
    return graph.directionCount() == 1
        ? out.degree(v)
        : out.degree(v)
            + graph
                .reverseArcs()
                .arcs()
                .row(v)
                .filter(
                    w ->
                        Arrays.binarySearch(
                                out.targets(), out.offsets()[v], out.offsets()[v + 1], w)
                            < 0)
                .count();
  }
}
