package dev.troupe.job;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.order.SamPgOrder;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.distance.HubLabelsSpec;
import java.util.OptionalInt;

/**
 * Builds a {@link DistanceIndex} by pruned landmark labelling (Akiba, Iwata, Yoshida 2013).
 *
 * <p>The index is the same for any number of workers or nodes. Its size, and the time to build it,
 * depend on the graph's structure and on the order: see {@link HubOrder}.
 */
public interface HubLabels extends Job<DistanceIndex> {
  /** An index of hops, in an order that suits the graph. */
  static HubLabels of(Graph graph) {
    return new HubLabelsSpec(
        CsrGraph.of(graph),
        HubOrder.AUTO,
        false,
        1,
        OptionalInt.empty(),
        SamPgOrder.Tuning.forVertexCount(graph.vertexCount()));
  }

  /** The same index in this order. */
  HubLabels order(HubOrder value);

  /** An index of the weights, none of which may be negative, or of hops. */
  HubLabels weighted(boolean value);

  /** The same index, with other random choices in its order. */
  HubLabels seed(long value);

  /**
   * The same index with up to this many bit-parallel roots, a multiple of 8. They apply to hops in
   * an undirected small world, in any order but SamPG and contraction.
   */
  HubLabels bitParallelRoots(int count);

  /** Has SamPG begin with this many trees. */
  HubLabels trees(int count);

  /** Has SamPG grow this many trees after each hub. More give a smaller index, more slowly. */
  HubLabels treesPerStep(int count);

  /** Has SamPG grow no tree while this many are alive, which bounds its memory. */
  HubLabels maxTrees(int count);

  /** Has SamPG deal its trees among this many counters per vertex. */
  HubLabels counters(int count);
}
