package dev.troupe.bfs.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;

/**
 * The arrays that the workers of one search share within a JVM.
 *
 * @param unvisited the vertices not yet reached that an arc leads to
 * @param searchedBefore whether the graph has been searched before. The {@link LikeliestParents}
 *     and {@link PackedRows} cost more than they save in one search, so only later ones use them
 * @param hasPackedRows whether the tree began as a copy of the graph's {@link PackedRows}
 */
public record SharedBfsState(
    CsrGraph graph,
    PackedBfsTree tree,
    long[] unvisited,
    boolean searchedBefore,
    boolean hasPackedRows) {
  /** Up to this many vertices, a pass over all of them takes about a millisecond. */
  private static final int FEW_VERTICES = 1 << 16;

  /** Up to this many vertices, clearing a tree takes a few milliseconds. */
  private static final int SMALL_TREE = 1 << 21;

  /** Whether {@link #from} is too short to be worth a task. */
  public static boolean startsQuickly(CsrGraph graph) {
    boolean prepared =
        PackedRows.maySuit(graph) ? graph.hasDerived(PackedRows.class) : wasSearched(graph);
    return graph.vertexCount() <= (prepared ? SMALL_TREE : FEW_VERTICES);
  }

  public static SharedBfsState from(CsrGraph graph, BfsScope scope) {
    boolean searchedBefore = wasSearched(graph);
    long[] rows =
        searchedBefore && PackedRows.maySuit(graph)
            ? graph.derived(PackedRows.class, PackedRows::of).rows()
            : new long[0];
    boolean packed = rows.length > 0;
    PackedBfsTree tree =
        packed
            ? PackedBfsTree.rootedAt(graph, scope, rows.clone())
            : PackedBfsTree.rootedAt(graph, scope);
    SharedBfsState search =
        new SharedBfsState(graph, tree, HasInArc.of(graph).clone(), searchedBefore, packed);
    for (int source : scope.sources()) {
      Bitmaps.clear(search.unvisited, source);
    }
    return search;
  }

  /** Every search needs the graph's {@link HasInArc}, so the first one leaves that behind. */
  private static boolean wasSearched(CsrGraph graph) {
    return graph.hasDerived(HasInArc.class);
  }

  /** Whether a bottom-up step can do without {@link #prepareBottomUp} and still be short. */
  public boolean isReadyForBottomUp() {
    return !searchedBefore
        || graph.vertexCount() <= FEW_VERTICES
        || graph.hasDerived(LikeliestParents.class);
  }

  /** Makes what the bottom-up steps of all searches on this graph share. */
  public SharedBfsState prepareBottomUp() {
    graph.derived(LikeliestParents.class, LikeliestParents::of);
    return this;
  }

  /** The vertices at a depth, read from the tree, for when a failed task has not reported them. */
  public int[] verticesAt(int depth) {
    return tree.reached().filter(v -> tree.depth(v) == depth).toArray();
  }

  /** Makes all vertices deeper than this unvisited again. */
  public void unvisitBelow(int depth) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (tree.depth(v) > depth) {
        tree.words()[v] = 0;
        Bitmaps.set(unvisited, v);
      }
    }
  }

  /** The vertices that some arc leads to. */
  private record HasInArc(long[] bits) {
    static long[] of(CsrGraph graph) {
      return graph.derived(HasInArc.class, HasInArc::find).bits();
    }

    private static HasInArc find(CsrGraph graph) {
      int[] offsets = graph.in().offsets();
      long[] bits = Bitmaps.empty(graph.vertexCount());
      for (int v = 0; v < offsets.length - 1; v++) {
        bits[v >>> 6] |= (long) ((offsets[v] - offsets[v + 1]) >>> 31) << v;
      }
      return new HasInArc(bits);
    }
  }
}
