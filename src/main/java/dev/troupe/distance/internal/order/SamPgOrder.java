package dev.troupe.distance.internal.order;

import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelCandidates;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * RXL's SamPG order (Delling, Goldberg, Pajor, Werneck 2014): each hub is the vertex on most of the
 * sampled shortest paths that no earlier hub covers. It costs about one pruned labelling for each
 * tree per step, and one more.
 *
 * <p>Picking a hub needs only the sampled trees, and growing a tree needs only the labels. So the
 * work goes in rounds. One thread picks the next few hubs from the trees of the last round.
 * Meanwhile the others label from the hubs of the last round, and grow new trees. The rounds depend
 * on the graph and the seed alone, so the order is the same for any number of threads.
 */
public final class SamPgOrder {
  /**
   * SamPG's settings.
   *
   * @param trees how many trees are grown before the first hub
   * @param treesPerStep how many are grown for each hub
   * @param maxTrees no tree is grown while this many are alive
   * @param counters the counters per vertex
   */
  public record Tuning(int trees, int treesPerStep, int maxTrees, int counters) {
    private static final int COUNTERS = 16;

    public Tuning {
      InputChecks.require(trees >= 1 && trees <= 65_536, "the trees must number from 1 to 65,536");
      InputChecks.require(
          treesPerStep >= 0 && treesPerStep <= 4096,
          "the trees per step must number from 0 to 4,096");
      InputChecks.require(maxTrees >= 1, "the most trees must be 1 or more");
      InputChecks.require(
          counters >= 1 && counters <= 1024, "the counters must number from 1 to 1,024");
    }

    /** More trees give a smaller index, and a small graph can afford them. */
    public static Tuning forVertexCount(int vertices) {
      int perStep =
          vertices <= 2500
              ? 32
              : vertices <= 12_000 ? 8 : vertices <= 60_000 ? 4 : vertices <= 150_000 ? 2 : 1;
      return new Tuning(vertices <= 60_000 ? 64 : 32, perStep, Integer.MAX_VALUE, COUNTERS);
    }

    /**
     * For the core of a contraction, which is denser than a road map and should take little of the
     * time.
     */
    public static Tuning forCore(int vertices) {
      return new Tuning(64, vertices <= 12_000 ? 4 : 1, Integer.MAX_VALUE, COUNTERS);
    }
  }

  /**
   * The work of one round.
   *
   * @param firstRank the rank of {@code hubs[0]}. The labels hold all ranks before it
   * @param hubs those to label from
   * @param treeRoots those to grow trees from
   * @param pickUpTo the number of hubs that there will be after the round
   */
  public record Round(int firstRank, int[] hubs, int[] treeRoots, int pickUpTo) {}

  /**
   * Each round picks one hub, plus one for every this many hubs already picked, or vertices still
   * unpicked if those are fewer.
   */
  private static final int HUBS_PER_FURTHER_PICK = 32;

  private final Tuning tuning;
  private final RootSampler roots;
  private final GrowingLabels labels;
  private final TournamentTree ranking;
  private final SampledForest forest;

  /** The hubs so far, and then the other vertices. */
  private final int[] order;

  private final int[] place;
  private int hubs;

  /**
   * The trees that are still to be added to the forest, and the rank up to which they were pruned.
   */
  private final Deque<int[]> newTrees = new ArrayDeque<>();

  private int prunedUpTo;

  /** Whether a change of the forest has begun and not ended. */
  private boolean changing;

  /** What a change of the forest has thrown. */
  private @Nullable RuntimeException failure;

  public SamPgOrder(BidirectionalGraph graph, DegreeRanking byDegree, Tuning tuning, long seed) {
    this.tuning = tuning;
    labels = new GrowingLabels(graph);
    order = byDegree.order().clone();
    place = Permutations.inverse(order);
    roots = new RootSampler(order.length, seed);
    ranking = new TournamentTree(order, tuning.counters());
    forest = new SampledForest(order.length, ranking);
  }

  /**
   * Labels by the vertices' own numbers, which prune the trees. Hubs of one round do not prune each
   * other.
   */
  public GrowingLabels labels() {
    return labels;
  }

  /**
   * Returns the vertices in hub order. The order is complete only once a round has picked up to the
   * number of vertices.
   */
  public int[] order() {
    return order;
  }

  public Round firstRound() {
    return new Round(0, new int[0], drawRoots(Math.min(tuning.trees(), tuning.maxTrees())), 0);
  }

  /** Takes the trees that a round has grown, in the order of their roots, and plans the next. */
  public Round nextRound(Round last, List<int[]> trees) {
    newTrees.addAll(trees);
    prunedUpTo = last.firstRank();
    int labelled = last.firstRank() + last.hubs().length;
    int picks = 1 + Math.min(hubs, order.length - hubs) / HUBS_PER_FURTHER_PICK;
    long room = (long) tuning.maxTrees() - forest.liveTrees() - trees.size();
    int wanted = (int) Math.max(0, Math.min(room, (long) picks * tuning.treesPerStep()));
    return new Round(
        labelled,
        Arrays.copyOfRange(order, labelled, hubs),
        drawRoots(wanted),
        Math.min(order.length, hubs + picks));
  }

  /**
   * Plans a round that ends the order early. It picks all other hubs from the trees so far, and by
   * degree once those are used up.
   */
  public Round finalRound(Round last, List<int[]> trees) {
    Round next = nextRound(last, trees);
    return new Round(next.firstRank(), next.hubs(), new int[0], order.length);
  }

  /** Whether {@link #pickHubs} was cut short within a step, after which this order is of no use. */
  public boolean isDamaged() {
    return changing && failure == null;
  }

  /**
   * Adds the new trees and picks the round's hubs, unless the order {@link #isDamaged}. After it
   * has thrown, every later call throws the same, because a new start would take the same steps.
   */
  public void pickHubs(Round round) {
    if (failure != null) {
      throw failure;
    }
    try {
      while (!changing && (!newTrees.isEmpty() || prunedUpTo < round.pickUpTo())) {
        changing = true;
        long steps = step();
        changing = false;
        Coroutine.checkpoint(steps);
      }
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  /**
   * Adds the entries that the searches from {@code part.roots()} have found. Those are hubs of an
   * earlier round.
   */
  public void addToLabels(LabelCandidates part) {
    labels.widenFor(part.greatestDistance());
    int directions = labels.directionCount();
    WorkMeter meter = new WorkMeter();
    for (int search = 0; search < part.ends().length; search++) {
      int rank = place[part.roots()[search / directions]];
      for (int i = part.start(search); i < part.ends()[search]; i++) {
        labels.append(search % directions, part.vertices()[i], rank, part.distances()[i]);
        meter.add(8);
      }
    }
  }

  /** Grows a tree that is pruned by the labels so far. */
  public static int[] growTree(PrunedSearch search, int root) {
    Coroutine.checkpoint(16 + search.run(0, root, -1));
    return SampledTree.of(search);
  }

  /** Adds a tree, or cuts a hub out of the trees that were grown without it, or picks a hub. */
  private long step() {
    if (!newTrees.isEmpty()) {
      int[] tree = newTrees.removeFirst();
      forest.addTree(tree);
      return 4L * tree.length + 1;
    }
    if (prunedUpTo == hubs) {
      int hub = ranking.removeBest();
      place[order[hubs]] = place[hub];
      IntArrays.swap(order, hubs, place[hub]);
      place[hub] = hubs++;
    }
    return 16 + forest.removeSubtrees(order[prunedUpTo++]);
  }

  private int[] drawRoots(int count) {
    return SlicedLoops.map(
        hubs == order.length ? 0 : count, i -> roots.next(vertex -> place[vertex] < hubs));
  }
}
