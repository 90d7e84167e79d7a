package dev.troupe.bfs.internal;

import dev.troupe.internal.Bits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The inner loops of a top-down step, for one thread.
 *
 * <p>A search waits for memory far longer than it computes. So the frontier is taken in blocks, and
 * each kind of access has a short loop of its own, without branches, in which the processor can
 * overlap the cache misses: the offsets, then the rows, then the tree.
 */
final class Expander {
  private static final int BLOCK = 256;
  private static final int SHORT_ROW = 4;
  private static final int BUFFER = 2 * BLOCK * SHORT_ROW;

  private final int[] offsets;
  private final int[] targets;
  private final long[] tree;
  private final long[] unvisited;
  private final boolean shared;
  private final int[] owners = new int[BLOCK];
  private final int[] starts = new int[BLOCK];
  private final int[] ends = new int[BLOCK];
  private final int[] children = new int[BUFFER];
  private final int[] parents = new int[BUFFER];
  private int buffered;
  private long examined;

  /** Keeps the compiler from dropping the loads that only warm the cache. */
  int warmth;

  /** Clears what it finds from a bitmap, atomically if other threads do so too. */
  Expander(Search search, long[] unvisited, boolean shared) {
    offsets = search.graph().out().offsets();
    targets = search.graph().out().targets();
    tree = search.tree().words();
    this.unvisited = unvisited;
    this.shared = shared;
  }

  /** Hangs the unvisited neighbours of part of a frontier in the tree, and lists them if asked. */
  void expand(int depth, int[] frontier, int from, int to, @Nullable IntArrayList found) {
    for (int block = from; block < to; block += BLOCK) {
      int size = Math.min(BLOCK, to - block);
      int longRows = spreadShortRows(frontier, block, size);
      attach(depth, found);
      fetchLongRows(longRows);
      for (int i = 0; i < longRows; i++) {
        for (int arc = starts[i]; arc < ends[i]; ) {
          int stop = arc + Math.min(ends[i] - arc, BUFFER - buffered);
          gather(owners[i], arc, stop);
          arc = stop;
          if (buffered > BUFFER / 2) {
            attach(depth, found);
          }
        }
      }
      attach(depth, found);
    }
  }

  long examined() {
    return examined;
  }

  /** The arcs that leave these vertices. */
  long edgesOf(IntArrayList vertices) {
    int[] list = vertices.elements();
    long edges = 0;
    for (int i = 0, size = vertices.size(); i < size; i++) {
      edges += offsets[list[i] + 1] - offsets[list[i]];
    }
    return edges;
  }

  /** Buffers the arcs of the short rows without a loop for each, and sets the long rows aside. */
  private int spreadShortRows(int[] frontier, int from, int size) {
    int[] children = this.children;
    int[] parents = this.parents;
    int count = 0;
    int longRows = 0;
    for (int i = from; i < from + size; i++) {
      int v = frontier[i];
      int start = offsets[v];
      int degree = offsets[v + 1] - start;
      if (degree > SHORT_ROW) {
        owners[longRows] = v;
        starts[longRows] = start;
        ends[longRows++] = start + degree;
      } else {
        for (int k = 0; k < SHORT_ROW; k++) {
          children[count + k] = start + k;
          parents[count + k] = v;
        }
        count += degree;
      }
    }
    for (int i = 0; i < count; i++) {
      children[i] = targets[children[i]];
    }
    buffered = count;
    examined += count;
    return longRows;
  }

  private void fetchLongRows(int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += targets[starts[i]] + targets[(starts[i] + ends[i]) >>> 1] + targets[ends[i] - 1];
      examined += ends[i] - starts[i];
    }
    warmth += sum;
  }

  private void gather(int parent, int fromArc, int toArc) {
    int count = buffered;
    for (int arc = fromArc; arc < toArc; arc++) {
      int w = targets[arc];
      children[count] = w;
      parents[count] = parent;
      count += (int) (unvisited[w >>> 6] >>> w) & 1;
    }
    buffered = count;
  }

  private void attach(int depth, @Nullable IntArrayList found) {
    if (found != null) {
      found.ensureCapacity(found.size() + BUFFER); // Nothing may fail between claim and record.
    }
    int count = shared ? claimAtomically() : claim();
    // Loads that miss overlap far better than stores do.
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += tree[children[i]];
    }
    warmth += (int) sum;
    long level = Tree.word(depth + 1, 0);
    for (int i = 0; i < count; i++) {
      tree[children[i]] = level | parents[i];
    }
    if (found != null) {
      found.addElements(found.size(), children, 0, count);
    }
    buffered = 0;
  }

  private int claim() {
    int count = 0;
    for (int i = 0; i < buffered; i++) {
      int w = children[i];
      long word = unvisited[w >>> 6];
      unvisited[w >>> 6] = word & ~(1L << w);
      children[count] = w;
      parents[count] = parents[i];
      count += (int) (word >>> w) & 1;
    }
    return count;
  }

  private int claimAtomically() {
    int count = 0;
    for (int i = 0; i < buffered; i++) {
      if (Bits.claim(unvisited, children[i])) {
        children[count] = children[i];
        parents[count++] = parents[i];
      }
    }
    return count;
  }
}
