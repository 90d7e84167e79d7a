package dev.troupe.distance.internal.order;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Labels a graph in RXL's SamPG order (Delling, Goldberg, Pajor, Werneck 2014), which it finds as
 * it goes: each hub is the vertex on most of the sampled paths that no hub covers yet.
 *
 * <p>It costs about as much as one pruned labelling for each tree per step, and then some.
 */
public final class SamPgLabeller {
  /**
   * SamPG's settings.
   *
   * @param trees how many trees are grown before the first hub
   * @param treesPerStep how many are grown after each hub
   * @param maxTrees no tree is grown while this many are alive
   * @param counters the counters per vertex
   */
  public record Tuning(int trees, int treesPerStep, int maxTrees, int counters) {
    private static final int COUNTERS = 16;

    public Tuning {
      InputChecks.require(trees >= 1, "the trees must be 1 or more");
      InputChecks.require(treesPerStep >= 0, "the trees per step must not be negative");
      InputChecks.require(maxTrees >= 1, "the most trees must be 1 or more");
      InputChecks.require(
          counters >= 1 && counters <= 1024, "the counters must number from 1 to 1024");
    }

    /** More trees give a smaller index, and a small graph can afford them. */
    public static Tuning forVertexCount(int vertices) {
      int perStep =
          vertices <= 2500
              ? 32
              : vertices <= 12_000 ? 8 : vertices <= 60_000 ? 4 : vertices <= 150_000 ? 2 : 1;
      return new Tuning(vertices <= 60_000 ? 64 : 32, perStep, Integer.MAX_VALUE, COUNTERS);
    }
  }

  private final BidirectionalGraph graph;
  private final Tuning tuning;
  private final GrowingLabels labels;
  private final PrunedSearch search;
  private final TournamentTree ranking;
  private final SampledForest forest;
  private final Rng random;

  /** The hubs so far, and then the other vertices. */
  private final int[] order;

  private final int[] place;
  private int hubs;
  private int treesDue;

  public SamPgLabeller(BidirectionalGraph graph, Tuning tuning, long seed) {
    this.graph = graph;
    this.tuning = tuning;
    labels = new GrowingLabels(graph);
    search = new PrunedSearch(graph, labels, BitParallelLabels.NONE);
    order = HubOrders.byDegree(graph);
    place = Permutations.inverse(order);
    ranking = new TournamentTree(order, tuning.counters());
    forest = new SampledForest(order.length, ranking);
    random = new Rng(seed);
    treesDue = tuning.trees();
  }

  /** Whether every vertex is now a hub. */
  public boolean advance(TimeSlice slice) {
    while (hubs < order.length) {
      boolean grow = treesDue > 0 && forest.liveTrees() < tuning.maxTrees();
      if (slice.spend(grow ? growTree() : addHub())) {
        break;
      }
    }
    return hubs == order.length;
  }

  public int hubs() {
    return hubs;
  }

  /** The labels, by the original numbers of the vertices. Their hubs are ranks. */
  public GrowingLabels labels() {
    return labels;
  }

  private long growTree() {
    treesDue--;
    long steps = search.run(0, order[hubs + random.nextInt(order.length - hubs)], -1);
    forest.addTree(SampledTree.of(search));
    return steps;
  }

  private long addHub() {
    int hub = ranking.removeBest();
    place[order[hubs]] = place[hub];
    IntArrays.swap(order, hubs, place[hub]);
    long steps = forest.removeSubtrees(hub);
    for (int direction = 0; direction < graph.directionCount(); direction++) {
      steps += search.run(direction, hub, -1);
      labels.widenFor(search.count == 0 ? 0 : search.distances[search.count - 1]);
      for (int i = 0; i < search.count; i++) {
        labels.append(direction, search.vertices[i], hubs, search.distances[i]);
        if (i % 256 == 255) {
          Coroutine.checkpoint(8 * 256);
        }
      }
    }
    search.exclude(hub);
    hubs++;
    treesDue = tuning.treesPerStep();
    return steps;
  }
}
