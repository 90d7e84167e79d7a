package dev.troupe.bfs.internal;

import dev.troupe.internal.Prefetch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Whole top-down steps on one thread, in a tree that began as a copy of the {@link PackedRows}.
 *
 * <p>A visit takes the vertex's row out of the tree as it puts the parent in. So it costs one cache
 * miss, where {@link FrontierExpander} has three: the offset, the row and the tree.
 */
final class PackedRowExpander implements LevelExpander {
  private final int[] offsets;
  private final int[] targets;
  private final long[] tree;
  private final long[] unvisited;

  /** The rows of the frontier's vertices, in its order. */
  private long[] rows = new long[0];

  /** The vertices of the frontier whose rows must be read from the graph. */
  private int[] unpacked = new int[0];

  private int unpackedCount;

  /** The parent in the high 32 bits, and the child in the low 32. */
  private long[] arcs = new long[0];

  PackedRowExpander(SharedBfsState search) {
    offsets = search.graph().out().offsets();
    targets = search.graph().out().targets();
    tree = search.tree().words();
    unvisited = search.unvisited();
  }

  /** The other step has overwritten the frontier's rows in the tree, so only the graph has them. */
  @Override
  public void startAt(IntArrayList frontier) {
    rows = new long[frontier.size()];
    unpacked = frontier.toIntArray();
    unpackedCount = unpacked.length;
  }

  @Override
  public long expandLevel(LevelState level, int[] frontier, IntArrayList found) {
    // Running out of memory after a vertex is marked visited would lose it, so all room comes
    // first.
    int room = Math.toIntExact(level.edges() + PackedRows.MOST_NEIGHBOURS);
    arcs = LongArrays.grow(arcs, room, 0);
    rows = LongArrays.grow(rows, room);
    unpacked = IntArrays.grow(unpacked, room);
    FrontierExpander.reserve(found, room);
    int listed = addUnpackedArcs(listPackedArcs(frontier, level.size()));
    int count = FrontierExpander.claim(arcs, listed, unvisited);
    found.size(count);
    FrontierExpander.prefetchTree(arcs, count, tree);
    int packedEdges = visit(count, PackedBfsTree.pack(level.depth() + 1, 0), found.elements());
    return packedEdges + prefetchUnpacked();
  }

  /** Writes four arcs for every row and keeps as many as it has, so that no branch is needed. */
  private int listPackedArcs(int[] frontier, int size) {
    long[] arcs = this.arcs;
    long[] rows = this.rows;
    int count = 0;
    for (int i = 0; i < size; i++) {
      long toItself = (long) frontier[i] << 32 | frontier[i];
      long row = rows[i];
      arcs[count] = toItself + PackedRows.difference(row, 0);
      arcs[count + 1] = toItself + PackedRows.difference(row, 1);
      arcs[count + 2] = toItself + PackedRows.difference(row, 2);
      arcs[count + 3] = toItself + PackedRows.difference(row, 3);
      count += PackedRows.degree(row);
    }
    return count;
  }

  private int addUnpackedArcs(int listed) {
    int count = listed;
    for (int i = 0; i < unpackedCount; i++) {
      int v = unpacked[i];
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        arcs[count++] = (long) v << 32 | targets[arc];
      }
    }
    return count;
  }

  /** Swaps each child's row in the tree for its parent. Returns the arcs in the packed rows. */
  private int visit(int count, long level, int[] found) {
    long[] arcs = this.arcs;
    long[] rows = this.rows;
    long[] tree = this.tree;
    int edges = 0;
    int setAside = 0;
    for (int i = 0; i < count; i++) {
      long arc = arcs[i];
      int w = (int) arc;
      long row = tree[w];
      tree[w] = level | arc >>> 32;
      found[i] = w;
      if (PackedRows.isPacked(row)) {
        rows[i] = row;
        edges += PackedRows.degree(row);
      } else {
        rows[i] = 0;
        unpacked[setAside++] = w;
      }
    }
    unpackedCount = setAside;
    return edges;
  }

  /** Prefetches the rows that are not packed, and returns the arcs in them. */
  private long prefetchUnpacked() {
    long edges = 0;
    int sum = 0;
    for (int i = 0; i < unpackedCount; i++) {
      int v = unpacked[i];
      edges += offsets[v + 1] - offsets[v];
      sum += targets[Math.min(offsets[v], targets.length - 1)];
    }
    Prefetch.keep(sum);
    return edges;
  }
}
