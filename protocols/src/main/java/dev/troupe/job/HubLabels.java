package dev.troupe.job;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.SamPg;
import dev.troupe.graph.Graph;
import dev.troupe.internal.Checks;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link DistanceIndex} by pruned landmark labelling (Akiba, Iwata, Yoshida 2013).
 *
 * <p>The index is the same for any number of workers or nodes. Its size, and the time to build it,
 * depend on the graph's structure and on the order: see {@link HubOrder}.
 */
public final class HubLabels implements Job<DistanceIndex> {
  private final Graph graph;
  private HubOrder order = HubOrder.AUTO;
  private boolean weighted;
  private long seed = 1;
  private @Nullable Integer bitParallelRoots;
  private int trees;
  private int treesPerStep;
  private int maxTrees;
  private int counters;

  private HubLabels(Graph graph) {
    this.graph = graph;
    SamPg.Tuning tuning = SamPg.Tuning.suiting(graph.vertexCount());
    trees = tuning.trees();
    treesPerStep = tuning.treesPerStep();
    maxTrees = tuning.maxTrees();
    counters = tuning.counters();
  }

  /** An index of hops, in an order that suits the graph. */
  public static HubLabels of(Graph graph) {
    return new HubLabels(graph);
  }

  /** The graph to index. */
  public Graph graph() {
    return graph;
  }

  /** The same index in this order. */
  public HubLabels order(HubOrder value) {
    return with(copy -> copy.order = value);
  }

  /** The order of the hubs. */
  public HubOrder order() {
    return order;
  }

  /** An index of the weights, none of which may be negative, or of hops. */
  public HubLabels weighted(boolean value) {
    return with(copy -> copy.weighted = value);
  }

  /** Whether weights are lengths. */
  public boolean isWeighted() {
    return weighted;
  }

  /** The same index, with other random choices in its order. */
  public HubLabels seed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** The seed of the order's random choices. */
  public long seed() {
    return seed;
  }

  /**
   * The same index with up to this many bit-parallel roots, a multiple of 8. They apply to hops in
   * an undirected small world, in any order but SamPG.
   */
  public HubLabels bitParallelRoots(int count) {
    Checks.require(
        count >= 0 && count % 8 == 0 && count <= 1024,
        "the bit-parallel roots must be a multiple of 8, from 0 to 1024");
    return with(copy -> copy.bitParallelRoots = count);
  }

  /** The bit-parallel roots, if their number is not left to the graph's size. */
  public Optional<Integer> bitParallelRoots() {
    return Optional.ofNullable(bitParallelRoots);
  }

  /** Has SamPG begin with this many trees. */
  public HubLabels trees(int count) {
    Checks.require(count >= 1, "the trees must be 1 or more");
    return with(copy -> copy.trees = count);
  }

  /** The trees that SamPG begins with. */
  public int trees() {
    return trees;
  }

  /** Has SamPG grow this many trees after each hub. More give a smaller index, more slowly. */
  public HubLabels treesPerStep(int count) {
    Checks.require(count >= 0, "the trees per step must not be negative");
    return with(copy -> copy.treesPerStep = count);
  }

  /** The trees that SamPG grows after each hub. */
  public int treesPerStep() {
    return treesPerStep;
  }

  /** Has SamPG grow no tree while this many are alive, which bounds its memory. */
  public HubLabels maxTrees(int count) {
    Checks.require(count >= 1, "the most trees must be 1 or more");
    return with(copy -> copy.maxTrees = count);
  }

  /** The most trees that SamPG keeps. */
  public int maxTrees() {
    return maxTrees;
  }

  /** Has SamPG deal its trees among this many counters per vertex. */
  public HubLabels counters(int count) {
    Checks.require(count >= 1 && count <= 1024, "the counters must number from 1 to 1024");
    return with(copy -> copy.counters = count);
  }

  /** SamPG's counters per vertex. */
  public int counters() {
    return counters;
  }

  private HubLabels with(Consumer<HubLabels> change) {
    HubLabels copy = new HubLabels(graph);
    copy.order = order;
    copy.weighted = weighted;
    copy.seed = seed;
    copy.bitParallelRoots = bitParallelRoots;
    copy.trees = trees;
    copy.treesPerStep = treesPerStep;
    copy.maxTrees = maxTrees;
    copy.counters = counters;
    change.accept(copy);
    return copy;
  }
}
