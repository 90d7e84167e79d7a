package dev.troupe.match.internal.count;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** An ascending run of vertices: part of a row, or an intersection in a buffer of its own. */
final class SortedVertices {
  /** A binary search costs about as much as reading this many vertices in a row. */
  private static final int STEPS_PER_SEARCH = 8;

  int[] vertices = {};
  int from;
  int to;

  private final int universe;
  private int[] buffer = {};
  private long[] members = {};
  private boolean marked;

  /** The steps of searching in this run, which a bitmap of it would have saved. */
  private long searchSteps;

  SortedVertices(int universe) {
    this.universe = universe;
  }

  int size() {
    return to - from;
  }

  /** The search has no branch that depends on the vertex, as those could not be predicted. */
  boolean contains(int vertex) {
    if (marked) {
      return Bitmaps.get(members, vertex);
    }
    int at = from;
    for (int left = size(); left > 1; left -= left >> 1) {
      at += (left >> 1) & ~((vertex - vertices[at + (left >> 1)]) >> 31);
    }
    return at < to && vertices[at] == vertex;
  }

  /** The index of the first vertex that is not below this one. */
  int indexOf(int least) {
    return indexOf(vertices, from, to, least);
  }

  /** Becomes the part of a row from {@code least} on. */
  void setToRow(Adjacency arcs, int row, int least) {
    forget();
    vertices = arcs.targets();
    to = arcs.offsets()[row + 1];
    from = indexOf(vertices, arcs.offsets()[row], to, least);
  }

  /** Keeps the vertices that another run has too, and returns the steps that this took. */
  long retain(SortedVertices other, int least) {
    int otherFrom = other.indexOf(least);
    int otherSize = other.to - otherFrom;
    int size = size();
    buffer = IntArrays.grow(buffer, Math.min(size, otherSize) + 1, 0);
    long steps = (long) STEPS_PER_SEARCH * Math.min(size, otherSize);
    if (steps < size) {
      to = search(other.vertices, otherFrom, other.to, vertices, from, to);
    } else if (!other.marked && other.searchSteps + steps < other.size()) {
      other.searchSteps += steps;
      to = search(vertices, from, to, other.vertices, otherFrom, other.to);
    } else {
      steps = (long) size + other.mark();
      to = filter(other.members);
    }
    vertices = buffer;
    from = 0;
    return steps;
  }

  private int search(int[] few, int fewFrom, int fewTo, int[] many, int manyFrom, int manyTo) {
    int kept = 0;
    for (int i = fewFrom, at = manyFrom; i < fewTo; i++) {
      at = indexOf(many, at, manyTo, few[i]);
      if (at < manyTo && many[at] == few[i]) {
        buffer[kept++] = few[i];
      }
    }
    return kept;
  }

  private int filter(long[] bits) {
    int[] row = vertices;
    int[] into = buffer;
    int kept = 0;
    for (int i = from, end = to; i < end; i++) {
      into[kept] = row[i];
      kept += (int) (bits[row[i] >>> 6] >>> row[i]) & 1;
    }
    return kept;
  }

  /** Makes the bitmap if there is none, and returns the steps that this took. */
  private int mark() {
    if (marked) {
      return 0;
    }
    members = members.length == 0 ? Bitmaps.empty(universe) : members;
    for (int i = from; i < to; i++) {
      Bitmaps.set(members, vertices[i]);
    }
    marked = true;
    return size();
  }

  private void forget() {
    for (int i = from; marked && i < to; i++) {
      members[vertices[i] >>> 6] = 0;
    }
    marked = false;
    searchSteps = 0;
  }

  private static int indexOf(int[] sorted, int from, int to, int least) {
    if (from == to || sorted[from] >= least) {
      return from;
    }
    int found = Arrays.binarySearch(sorted, from, to, least);
    return found >= 0 ? found : ~found;
  }
}
