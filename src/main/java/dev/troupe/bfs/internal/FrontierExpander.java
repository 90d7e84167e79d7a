package dev.troupe.bfs.internal;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Prefetch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The inner loops of a top-down step, for one thread.
 *
 * <p>A search waits for memory far longer than it computes. So the frontier is taken in blocks, and
 * each kind of access has a short loop of its own, without branches, in which the processor can
 * overlap the cache misses: the offsets, then the rows, then the tree.
 */
final class FrontierExpander implements LevelExpander {
  private static final int BLOCK = 512;
  private static final int SHORT_ROW = 4;
  private static final int BUFFER = 2 * BLOCK * SHORT_ROW;

  private final int[] offsets;
  private final int[] targets;
  private final long[] tree;
  private final long[] unvisited;
  private final boolean shared;

  /** For each vertex of the block, where its row starts and ends. */
  private final int[] starts = new int[BLOCK];

  private final int[] ends = new int[BLOCK];
  private final int[] longRows = new int[BLOCK];

  /**
   * The arcs that may lead to an unvisited vertex: the parent in the high 32 bits, the child in the
   * low 32.
   */
  private final long[] arcs = new long[BUFFER];

  private final int[] children = new int[BUFFER];
  private int buffered;
  private long examined;

  /**
   * Visited vertices are cleared from {@code unvisited}, atomically if it is {@code shared} with
   * other threads.
   */
  FrontierExpander(SharedBfsState search, long[] unvisited, boolean shared) {
    offsets = search.graph().out().offsets();
    targets = search.graph().out().targets();
    tree = search.tree().words();
    this.unvisited = unvisited;
    this.shared = shared;
  }

  /**
   * Gives the unvisited neighbours of part of a frontier their parent and depth. It also adds them
   * to {@code found}, unless that is null.
   */
  void expand(int depth, int[] frontier, int from, int to, @Nullable IntArrayList found) {
    for (int block = from; block < to && targets.length > 0; block += BLOCK) {
      int size = Math.min(BLOCK, to - block);
      readOffsets(frontier, block, size);
      prefetchRows(size);
      int count = bufferShortRows(frontier, block, size);
      prefetchLongRows(count);
      for (int i = 0; i < count; i++) {
        int row = longRows[i];
        for (int arc = starts[row]; arc < ends[row]; ) {
          int stop = arc + Math.min(ends[row] - arc, BUFFER - buffered);
          bufferUnvisited(frontier[block + row], arc, stop);
          arc = stop;
          if (buffered > BUFFER - BLOCK) {
            visitBuffered(depth, found);
          }
        }
      }
      visitBuffered(depth, found);
    }
  }

  @Override
  public long expandLevel(LevelState level, int[] frontier, IntArrayList found) {
    expand(level.depth(), frontier, 0, level.size(), found);
    return edgesOf(found);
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

  private void readOffsets(int[] frontier, int from, int size) {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      int start = offsets[frontier[from + i]];
      int end = offsets[frontier[from + i] + 1];
      starts[i] = start;
      ends[i] = end;
      sum += end - start;
    }
    examined += sum;
  }

  private void prefetchRows(int size) {
    int last = targets.length - 1;
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum += targets[Math.min(starts[i], last)];
    }
    Prefetch.keep(sum);
  }

  /** Buffers the arcs of the short rows without a loop for each, and sets the long rows aside. */
  private int bufferShortRows(int[] frontier, int from, int size) {
    int[] targets = this.targets;
    long[] arcs = this.arcs;
    int count = 0;
    int setAside = 0;
    for (int i = 0; i < size; i++) {
      int start = starts[i];
      int degree = ends[i] - start;
      if (degree > SHORT_ROW || start > targets.length - SHORT_ROW) {
        longRows[setAside] = i;
        setAside += -degree >>> 31;
      } else {
        long parent = (long) frontier[from + i] << 32;
        arcs[count] = parent | targets[start];
        arcs[count + 1] = parent | targets[start + 1];
        arcs[count + 2] = parent | targets[start + 2];
        arcs[count + 3] = parent | targets[start + 3];
        count += degree;
      }
    }
    buffered = count;
    return setAside;
  }

  private void prefetchLongRows(int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      int row = longRows[i];
      sum += targets[(starts[row] + ends[row]) >>> 1] + targets[ends[row] - 1];
    }
    Prefetch.keep(sum);
  }

  private void bufferUnvisited(int parent, int fromArc, int toArc) {
    long upper = (long) parent << 32;
    int count = buffered;
    for (int arc = fromArc; arc < toArc; arc++) {
      int w = targets[arc];
      arcs[count] = upper | w;
      count += (int) (unvisited[w >>> 6] >>> w) & 1;
    }
    buffered = count;
  }

  private void visitBuffered(int depth, @Nullable IntArrayList found) {
    if (found != null) {
      // Running out of memory after a vertex is marked visited would lose it.
      reserve(found, found.size() + BUFFER);
    }
    int count = shared ? claimAtomically() : claim(arcs, buffered, unvisited);
    if (count > 2 * BLOCK) {
      prefetchTree(arcs, count, tree);
    }
    writeParents(count, PackedBfsTree.pack(depth + 1, 0));
    if (found != null) {
      found.addElements(found.size(), children, 0, count);
    }
    buffered = 0;
  }

  /** Grows a list by half at least, where {@code ensureCapacity} would copy it for every block. */
  static void reserve(IntArrayList list, int capacity) {
    int present = list.elements().length;
    if (present < capacity) {
      list.ensureCapacity(Math.max(capacity, present + present / 2));
    }
  }

  /** Marks the children of the arcs as visited, and keeps only the first arc to each new one. */
  static int claim(long[] arcs, int size, long[] unvisited) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      long arc = arcs[i];
      int w = (int) arc;
      long word = unvisited[w >>> 6];
      unvisited[w >>> 6] = word & ~(1L << w);
      arcs[count] = arc;
      count += (int) (word >>> w) & 1;
    }
    return count;
  }

  private int claimAtomically() {
    int count = 0;
    for (int i = 0; i < buffered; i++) {
      if (Bitmaps.claim(unvisited, (int) arcs[i])) {
        arcs[count++] = arcs[i];
      }
    }
    return count;
  }

  /** The processor overlaps loads that miss the cache far better than stores that do. */
  static void prefetchTree(long[] arcs, int count, long[] tree) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += tree[(int) arcs[i]];
    }
    Prefetch.keep(sum);
  }

  private void writeParents(int count, long level) {
    for (int i = 0; i < count; i++) {
      long arc = arcs[i];
      tree[(int) arc] = level | arc >>> 32;
      children[i] = (int) arc;
    }
  }
}
