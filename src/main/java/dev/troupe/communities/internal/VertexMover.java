package dev.troupe.communities.internal;

import dev.troupe.internal.Prefetch;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.WorkMeter;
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

  /** What a visit reads of a level with fewer vertices than this is in the cache anyway. */
  private static final int LEAST_PREFETCHED_LEVEL = 1 << 16;

  private final LocalMoving state;
  private final LouvainGraph graph;
  private final CommunityWeights weights;
  private final MoverArrays arrays;
  private final int from;
  private final int size;
  private final boolean visitsOnce;

  /** By vertex of the piece, counted from its first. */
  private final int[] own;

  private final boolean[] isQueued;

  /** A ring of the vertices to visit. */
  private final int[] queue;

  private int head;
  private int tail;
  private double gained;

  private VertexMover(
      LocalMoving state, LocalMoving.Piece piece, CommunityWeights weights, MoverArrays arrays) {
    this.state = state;
    this.weights = weights;
    this.arrays = arrays;
    graph = state.graph;
    from = piece.from();
    size = piece.to() - from;
    visitsOnce = piece.visitsOnce();
    arrays.ensureRoomFor(size);
    own = arrays.own;
    isQueued = arrays.isQueued;
    queue = arrays.queue;
    System.arraycopy(state.communities, from, own, 0, size);
  }

  public static LocalMoving.Moves move(
      LocalMoving state, LocalMoving.Piece piece, CommunityWeights weights, MoverArrays arrays) {
    VertexMover mover = new VertexMover(state, piece, weights, arrays);
    int[] order = piece.active().clone();
    new Rng(piece.seed()).shuffle(order);
    for (int v : order) {
      mover.enqueue(v);
    }
    WorkMeter meter = new WorkMeter();
    while (mover.head != mover.tail) {
      meter.add(mover.visitGroup());
    }
    return mover.moves();
  }

  /** Visits the next few vertices of the queue, and returns the steps that this took. */
  private long visitGroup() {
    int end = Math.min(head + Prefetch.GROUP, tail > head ? tail : size + 1);
    if (graph.size() >= LEAST_PREFETCHED_LEVEL) {
      prefetch(end);
    }
    long arcs = 0;
    for (int left = end - head; left > 0; left--) {
      int v = queue[head];
      head = head == size ? 0 : head + 1;
      isQueued[v - from] = false;
      arcs += 4L + visit(v);
    }
    return 4 * arcs;
  }

  /**
   * A visit waits for memory four times in a row. This takes a group of visits through each of
   * those waits together.
   */
  private void prefetch(int end) {
    long loaded = 0;
    for (int i = head; i < end; i++) {
      int v = queue[i];
      LouvainGraph.Page page = graph.page(v);
      int community = own[v - from];
      loaded += page.prefetch(v) + graph.volumes()[v] + volumeOf(community);
    }
    int[] ahead = arrays.ahead;
    int count = 0;
    for (int i = head; i < end; i++) {
      LouvainGraph.Page page = graph.page(queue[i]);
      int start = page.start(queue[i]);
      for (int arc = start, last = Math.min(page.end(queue[i]), start + ahead.length - count);
          arc < last;
          arc++) {
        ahead[count++] = page.targets()[arc];
      }
    }
    for (int i = 0; i < count; i++) {
      ahead[i] = state.communities[ahead[i]];
    }
    for (int i = 0; i < count; i++) {
      loaded += volumeOf(ahead[i]);
    }
    Prefetch.keep(loaded);
  }

  /** Moves a vertex if that gains, and returns its degree. */
  private int visit(int v) {
    LouvainGraph.Page page = graph.page(v);
    int[] targets = page.targets();
    int start = page.start(v);
    int end = page.end(v);
    int[] around = arrays.around(end - start);
    for (int arc = start; arc < end; arc++) {
      around[arc - start] =
          isOwn(targets[arc]) ? own[targets[arc] - from] : state.communities[targets[arc]];
    }
    weights.addAll(around, page.strengths(), start, end);
    int old = own[v - from];
    long volume = graph.volumes()[v];
    int best = bestCommunity(old, volume);
    if (best != old) {
      own[v - from] = best;
      weights.changeVolume(old, -volume);
      weights.changeVolume(best, volume);
      for (int arc = start; arc < end; arc++) {
        if (around[arc - start] != best) {
          revisit(targets[arc]);
        }
      }
    }
    return end - start;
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

  /**
   * Lists the moves. Only the communities that these leave or join have a change of volume to
   * clear.
   */
  private LocalMoving.Moves moves() {
    int count = 0;
    for (int i = 0; i < size; i++) {
      queue[count] = from + i;
      count += own[i] == state.communities[from + i] ? 0 : 1;
    }
    int[] communities = new int[count];
    for (int i = 0; i < count; i++) {
      communities[i] = own[queue[i] - from];
      weights.clearVolumeChange(communities[i]);
      weights.clearVolumeChange(state.communities[queue[i]]);
    }
    return new LocalMoving.Moves(Arrays.copyOf(queue, count), communities, (long) gained);
  }

  private long volumeOf(int community) {
    return state.volumes[community] + weights.volumeChange(community);
  }

  private boolean isOwn(int vertex) {
    return Integer.compareUnsigned(vertex - from, size) < 0;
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
    tail = tail == size ? 0 : tail + 1;
  }
}
