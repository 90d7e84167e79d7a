package dev.troupe.distance.internal.bitparallel;

import dev.troupe.distance.internal.order.RadiusEstimate;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.RadixSorter;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Picks the bit-parallel roots with their neighbours, moves them to the head of the order, and
 * searches from them.
 */
public final class BitParallelBuilder {
  /**
   * The roots lie within this many hops of the first. A remote vertex then has stored distances of
   * 3 or more, so no bound below 1 can cover it.
   */
  private static final int FARTHEST_ROOT = BitParallelLabels.GREATEST_RADIUS - 3;

  /** A search keeps a byte for each vertex: its depth modulo 64, or this. */
  private static final byte UNVISITED = -1;

  private static final int STEPS_PER_CHECKPOINT = 1 << 14;

  private final int[] order;

  /**
   * The rank of each root, whose neighbours have the ranks after it. The last entry is the rank
   * after all of them.
   */
  private final int[] starts;

  /** By rank, the hops from the first root. */
  private final int[] firstDepths;

  private final BitParallelLabels result;

  /** Takes up to the wanted number of roots, or none where they do not apply. */
  public BitParallelBuilder(BidirectionalGraph graph, int[] given, int wanted) {
    int n = given.length;
    int[] depths =
        wanted == 0 || !appliesTo(graph) ? new int[0] : RadiusEstimate.depthsFrom(graph, given[0]);
    int most = depths.length == 0 ? 0 : (int) Math.min(wanted, GraphLimits.ARCS / (2L * n));
    int[] rank = Permutations.inverse(given);
    IntLinkedOpenHashSet head = new IntLinkedOpenHashSet();
    IntArrayList groups = IntArrayList.of(0);
    RadixSorter sorter = new RadixSorter(n);
    for (int i = 0; i < n && groups.size() <= most; i++) {
      if (depths[given[i]] >= 0 && depths[given[i]] <= FARTHEST_ROOT && head.add(given[i])) {
        int[] ranks =
            graph
                .forward()
                .arcs()
                .row(given[i])
                .filter(w -> !head.contains(w))
                .map(w -> rank[w])
                .toArray();
        Coroutine.checkpoint(ranks.length);
        sorter.sort(ranks, 0, ranks.length);
        Arrays.stream(ranks).limit(Long.SIZE).forEach(r -> head.add(given[r]));
        Coroutine.checkpoint(ranks.length);
        groups.add(head.size());
      }
    }
    int roots = (groups.size() - 1) & ~7;
    starts = Arrays.copyOf(groups.toIntArray(), roots + 1);
    int[] first = Arrays.copyOf(head.toIntArray(), starts[roots]);
    long[] taken = Bitmaps.of(first, n);
    order =
        IntStream.concat(
                Arrays.stream(first), Arrays.stream(given).filter(v -> !Bitmaps.get(taken, v)))
            .toArray();
    Coroutine.checkpoint(n);
    firstDepths = SlicedLoops.map(roots == 0 ? 0 : n, i -> depths[order[i]]);
    int[] remoteHops =
        SlicedLoops.map(
            firstDepths.length,
            i -> Math.max(0, firstDepths[i] - BitParallelLabels.GREATEST_RADIUS));
    result =
        BitParallelLabels.allocate(
            roots,
            n,
            Arrays.stream(remoteHops).anyMatch(hops -> hops > 0) ? remoteHops : new int[0]);
  }

  public int[] order() {
    return order;
  }

  /** The first rank that needs a pruned search. */
  public int firstUncoveredRank() {
    return starts[result.roots()];
  }

  /** The labels, by rank. They are complete once every group of eight roots has been searched. */
  public BitParallelLabels result() {
    return result;
  }

  public int groups() {
    return result.roots() / 8;
  }

  /** Searches from eight roots, on arcs numbered by rank. Groups may run at once, and twice. */
  public void search(Adjacency arcs, int group) {
    int n = arcs.vertexCount();
    byte[] depths = new byte[n];
    long[] sets = new long[2 * n];
    int[] queue = new int[n];
    long[] packed = new long[2 * n];
    for (int root = 8 * group; root < 8 * group + 8; root++) {
      Coroutine.checkpoint(n);
      Arrays.fill(depths, UNVISITED);
      Arrays.fill(sets, 0);
      for (int neighbour = starts[root] + 1; neighbour < starts[root + 1]; neighbour++) {
        sets[2 * neighbour] = 1L << (neighbour - starts[root] - 1);
      }
      depths[starts[root]] = 0;
      queue[0] = starts[root];
      for (int head = 0, tail = 1; head < tail; ) {
        long steps = 0;
        for (; head < tail && steps < STEPS_PER_CHECKPOINT; head++) {
          steps += 1L + arcs.degree(queue[head]);
          tail = visit(arcs, queue[head], depths, sets, queue, tail);
        }
        Coroutine.checkpoint(steps);
      }
      store(root, depths, sets, packed);
    }
    for (int v = 0; v < n; v++) {
      result.distancesAndDigests()[2 * v * groups() + group] = packed[2 * v];
      result.distancesAndDigests()[(2 * v + 1) * groups() + group] = packed[2 * v + 1];
    }
  }

  /**
   * Passes the nearer set of v on to the next level, and computes its equally near set from its
   * neighbours on its own level and the level before.
   */
  private static int visit(
      Adjacency arcs, int v, byte[] depths, long[] sets, int[] queue, int tail) {
    int[] targets = arcs.targets();
    int size = tail;
    int depth = depths[v];
    long nearer = sets[2 * v];
    long asNear = 0;
    for (int arc = arcs.offsets()[v], end = arcs.offsets()[v + 1]; arc < end; arc++) {
      int w = targets[arc];
      if (depths[w] == UNVISITED) {
        depths[w] = (byte) ((depth + 1) & 63);
        queue[size++] = w;
      }
      int step = difference(depths[w], depth);
      long down = -((step + 1L) >> 1);
      asNear |= sets[2 * w + (step & 1)] & ~down;
      sets[2 * w] |= nearer & down;
    }
    sets[2 * v + 1] = asNear & ~nearer;
    return size;
  }

  private void store(int root, byte[] depths, long[] sets, long[] packed) {
    for (int v = 0; v < depths.length; ) {
      long[] page = result.sets().page(v);
      int first = v;
      for (int at = 2 * root; at < page.length; at += 2 * result.roots(), v++) {
        packed[2 * v] |= (long) storedDistance(v, depths[v]) << (8 * (root % 8));
        packed[2 * v + 1] |= BitParallelLabels.digest(sets[2 * v]) << (8 * (root % 8));
        page[at] = sets[2 * v];
        page[at + 1] = sets[2 * v + 1];
      }
      Coroutine.checkpoint(2L * (v - first));
    }
  }

  /**
   * The distance from a root, less the vertex's remote hops. It follows from the depth modulo 64,
   * because the roots are near each other.
   */
  private int storedDistance(int vertex, byte depth) {
    return depth == UNVISITED
        ? BitParallelLabels.UNREACHED
        : Math.min(firstDepths[vertex], BitParallelLabels.GREATEST_RADIUS)
            + difference(depth, firstDepths[vertex]);
  }

  /** The difference of two depths that are known modulo 64, and differ by less than 32. */
  private static int difference(int depth, int other) {
    return (depth - other) << 26 >> 26;
  }

  /**
   * Whether a graph may have bit-parallel roots: it must be undirected, unweighted and not empty.
   */
  public static boolean appliesTo(BidirectionalGraph graph) {
    return !graph.isWeighted() && graph.directionCount() == 1 && graph.vertexCount() > 0;
  }
}
