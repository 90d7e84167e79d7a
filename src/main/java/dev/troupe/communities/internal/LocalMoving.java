package dev.troupe.communities.internal;

import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The state of local moving on one level: each vertex moves to the neighbouring community that
 * gains most, and only those beside a move are visited again.
 *
 * <p>A sweep visits all pages, in rounds. The pages of a round are moved at the same time, each
 * against the state before the round and its own moves, and the moves are then committed. When few
 * vertices are left, one {@link VertexMover} finishes the whole level.
 *
 * <p>Pages are taken by rising mean degree, and the first sweep visits each vertex only once.
 * Otherwise a page of hubs would settle into communities before their neighbours had moved at all,
 * which costs modularity on a graph that was numbered by a crawl.
 */
public final class LocalMoving {
  /**
   * A range of vertices, and those of them that are to be visited.
   *
   * @param visitsOnce whether a vertex that is due again must wait for the next sweep
   */
  public record Piece(int from, int to, int[] active, boolean visitsOnce, long steps, long seed) {}

  /** The vertices of a piece that have moved, their new communities, and what the moves gained. */
  public record Moves(int[] vertices, int[] communities, long gain) {}

  private static final int LEAST_ROUNDS = 8;
  private static final int MOST_PAGES_PER_ROUND = 32;

  private static final int LEAST_PAGES = 2 * LEAST_ROUNDS;

  /** Moves against an old state can undo each other, so sweeps need a cap. */
  private static final int MOST_SWEEPS = 24;

  /** A level ends with a sweep that gains less modularity than this. */
  private static final double TOLERANCE = 1e-3;

  /**
   * A gain below this that hardly shrinks comes from moves that undo each other, and ends it too.
   */
  private static final double OSCILLATION_GAIN = 2.5e-3;

  private static final double OSCILLATION_RATIO = 0.8;

  final LouvainGraph graph;
  final double resolution;
  final double penalty;
  final int[] communities;
  final long[] volumes;

  /**
   * By vertex: whether a neighbour has moved since its last visit. Movers only ever set these, and
   * never read them.
   */
  final boolean[] active;

  private final long seed;
  private final int[] pageOrder;
  private final int roundsPerSweep;
  private final double totalVolume;
  private int[] found = {};
  private int round;
  private long sweepGain;
  private double lastGain = Double.POSITIVE_INFINITY;
  private boolean isSettled;

  /**
   * Where moving begins.
   *
   * @param communities their numbers are below the number of vertices
   * @param toVisit the vertices that may gain by moving
   */
  public record Start(int[] communities, IntPredicate toVisit) {
    public static Start visitingAll(int[] communities) {
      return new Start(communities, v -> true);
    }

    /**
     * The communities of the next level, carried back. Only a vertex whose group touches another
     * community can do so itself.
     */
    public static Start projected(
        VertexGroups groups, LouvainGraph coarse, int[] coarseCommunities) {
      boolean[] isOnBorder = coarse.border(coarseCommunities);
      return new Start(groups.project(coarseCommunities), v -> isOnBorder[groups.ofVertex()[v]]);
    }
  }

  public LocalMoving(LouvainGraph graph, Start start, double resolution, long seed) {
    this.graph = graph;
    this.resolution = resolution;
    this.seed = seed;
    penalty = graph.penalty(resolution);
    totalVolume = (double) Arrays.stream(graph.volumes()).sum();
    communities = start.communities().clone();
    volumes = new long[graph.size()];
    SlicedLoops.forEach(volumes.length, v -> volumes[communities[v]] += graph.volumes()[v]);
    active = new boolean[graph.size()];
    SlicedLoops.forEach(active.length, v -> active[v] = start.toVisit().test(v));
    pageOrder = SlicedLoops.identity(graph.pages().length);
    IntArrays.mergeSort(
        pageOrder, (a, b) -> Double.compare(graph.meanDegree(a), graph.meanDegree(b)));
    roundsPerSweep = Math.max(LEAST_ROUNDS, graph.pages().length / MOST_PAGES_PER_ROUND);
  }

  /**
   * The pieces of the next round, or none if the level is done. All moves of the last round must
   * have been committed.
   */
  public List<Piece> nextRound() {
    List<Piece> pieces = new ArrayList<>();
    while (pieces.isEmpty() && !isSettled) {
      if (graph.pages().length < LEAST_PAGES) {
        isSettled = true;
        return List.of(piece(0, graph.size()));
      }
      for (int i = firstOfRound(round % roundsPerSweep);
          i < firstOfRound(round % roundsPerSweep + 1);
          i++) {
        int page = pageOrder[i];
        Piece piece = piece(graph.firstOf(page), graph.firstOf(page + 1));
        if (piece.active().length > 0) {
          pieces.add(piece);
        }
      }
      if (++round % roundsPerSweep == 0) {
        endSweep();
      }
    }
    return pieces;
  }

  public void commit(Moves moves) {
    sweepGain += moves.gain();
    for (int i = 0; i < moves.vertices().length; i++) {
      int v = moves.vertices()[i];
      volumes[communities[v]] -= graph.volumes()[v];
      communities[v] = moves.communities()[i];
      volumes[communities[v]] += graph.volumes()[v];
    }
  }

  public int[] communities() {
    return communities;
  }

  private void endSweep() {
    double gain = 2.0 * sweepGain / Math.max(1, totalVolume);
    boolean oscillates = gain <= OSCILLATION_GAIN && gain >= OSCILLATION_RATIO * lastGain;
    isSettled = gain <= TOLERANCE || oscillates || round / roundsPerSweep >= MOST_SWEEPS;
    lastGain = gain;
    sweepGain = 0;
  }

  /**
   * The place in the order of the pages at which a round of a sweep begins. The last rounds, which
   * have the hubs, are the shortest.
   */
  private int firstOfRound(int roundOfSweep) {
    return roundOfSweep * (pageOrder.length / roundsPerSweep)
        + Math.min(roundOfSweep, pageOrder.length % roundsPerSweep);
  }

  private Piece piece(int from, int to) {
    found = IntArrays.grow(found, to - from + 1, 0);
    int[] vertices = found;
    int count = 0;
    for (int v = from; v < to; v++) {
      vertices[count] = v;
      count += active[v] ? 1 : 0;
    }
    Arrays.fill(active, from, to, false);
    boolean isWholeLevel = to - from == graph.size();
    boolean visitsOnce = !isWholeLevel && round < roundsPerSweep;
    long steps = isWholeLevel ? graph.steps() : graph.steps(from >>> graph.pageBits());
    return new Piece(
        from, to, Arrays.copyOf(vertices, count), visitsOnce, steps, Rng.mix(seed + round) + from);
  }
}
