package dev.troupe.communities.internal;

import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Moves the vertices of one piece once, or until none of them gains by moving. It sees its own
 * moves, and for all other vertices the state before the round.
 *
 * <p>All sums are exact, and a gain must exceed any error of rounding. So each move truly raises
 * the modularity as this piece sees it, and the piece ends however many gains are tied.
 */
public final class VertexMover {
  private static final double ROUNDING = 1e-13;

  private final LocalMoving state;
  private final LouvainGraph graph;
  private final CommunityWeights weights;
  private final int from;
  private final boolean visitsOnce;

  /** By vertex of the piece, counted from its first. */
  private final int[] own;

  private final boolean[] isQueued;

  /** A ring of the vertices to visit. */
  private final int[] queue;

  private int head;
  private int tail;
  private final IntArrayList changed = new IntArrayList();
  private double gained;

  private VertexMover(LocalMoving state, LocalMoving.Piece piece, CommunityWeights weights) {
    this.state = state;
    this.weights = weights;
    graph = state.graph;
    from = piece.from();
    visitsOnce = piece.visitsOnce();
    own = Arrays.copyOfRange(state.communities, from, piece.to());
    isQueued = new boolean[own.length];
    queue = new int[own.length + 1];
  }

  public static LocalMoving.Moves move(
      LocalMoving state, LocalMoving.Piece piece, CommunityWeights weights) {
    VertexMover mover = new VertexMover(state, piece, weights);
    int[] order = piece.active().clone();
    new Rng(piece.seed()).shuffle(order);
    for (int v : order) {
      mover.enqueue(v);
    }
    return mover.run();
  }

  private LocalMoving.Moves run() {
    WorkMeter meter = new WorkMeter();
    while (head != tail) {
      int v = queue[head];
      head = head == own.length ? 0 : head + 1;
      isQueued[v - from] = false;
      LouvainGraph.Page page = graph.page(v);
      visit(v, page);
      meter.add(4L * (page.end(v) - page.start(v) + 4));
    }
    for (int i = 0; i < changed.size(); i++) {
      weights.clearVolumeChange(changed.getInt(i));
    }
    return new LocalMoving.Moves(from, own, (long) gained);
  }

  private void visit(int v, LouvainGraph.Page page) {
    int[] targets = page.targets();
    int start = page.start(v);
    int end = page.end(v);
    for (int arc = start; arc < end; arc++) {
      weights.add(communityOf(targets[arc]), page.strength(arc));
    }
    int old = own[v - from];
    long volume = graph.volumes()[v];
    int best = bestCommunity(old, volume);
    if (best != old) {
      own[v - from] = best;
      weights.changeVolume(old, -volume);
      weights.changeVolume(best, volume);
      changed.add(old);
      changed.add(best);
      for (int arc = start; arc < end; arc++) {
        if (communityOf(targets[arc]) != best) {
          revisit(targets[arc]);
        }
      }
    }
  }

  private int bestCommunity(int old, long volume) {
    double share = state.penalty * (double) volume;
    double staying = (double) weights.weightTo(old) - share * (double) (volumeOf(old) - volume);
    double most = staying + ROUNDING * (1 + state.resolution) * (double) volume;
    int best = old;
    for (int i = 0; i < weights.count; i++) {
      int community = weights.listed[i];
      double weight = (double) weights.take(community);
      if (weight > most) {
        double gain = weight - share * (double) volumeOf(community);
        if (gain > most) {
          most = gain;
          best = community;
        }
      }
    }
    weights.count = 0;
    gained += best == old ? 0 : most - staying;
    return best;
  }

  private long volumeOf(int community) {
    return state.volumes[community] + weights.volumeChange(community);
  }

  private int communityOf(int vertex) {
    return isOwn(vertex) ? own[vertex - from] : state.communities[vertex];
  }

  private boolean isOwn(int vertex) {
    int index = vertex - from;
    return index >= 0 && index < own.length;
  }

  private void revisit(int vertex) {
    if (isOwn(vertex) && isQueued[vertex - from]) {
      return;
    }
    if (isOwn(vertex) && !visitsOnce) {
      enqueue(vertex);
    } else {
      state.active[vertex] = true;
    }
  }

  private void enqueue(int vertex) {
    isQueued[vertex - from] = true;
    queue[tail] = vertex;
    tail = tail == own.length ? 0 : tail + 1;
  }
}
