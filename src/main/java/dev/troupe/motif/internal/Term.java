package dev.troupe.motif.internal;

/**
 * The sums of which the counts of undirected motifs are made. A vertex has the degree d(v) and lies
 * on t(v) triangles, and an edge or arc e from v to u lies on t(e).
 */
enum Term {
  /** Σ C(d(v), 2). */
  WEDGES(false),
  /** Σ C(d(v), 3). */
  CLAWS(false),
  /** Σ C(d(v), 4). */
  STARS(false),
  /** Over the edges: (d(u) - 1)(d(v) - 1). */
  THREE_EDGE_WALKS(false),
  /** Over the arcs: C(d(v) - 1, 2)(d(u) - 1). */
  FORK_WALKS(false),
  /** Over the wedges with ends a and b: (d(a) - 1)(d(b) - 1). */
  FOUR_EDGE_WALKS(false),
  /** Σ t(v)(d(v) - 2). */
  PAWS(true),
  /** Σ t(v) C(d(v) - 2, 2). */
  CRICKETS(true),
  /** Σ C(t(v), 2). */
  TRIANGLE_PAIRS(true),
  /** Over the arcs: (t(v) - t(e))(d(u) - 1). */
  TADPOLE_WALKS(true),
  /** Over the edges: t(e)(d(u) - 2)(d(v) - 2). */
  BULL_WALKS(true),
  /** Σ C(t(e), 2). */
  DIAMONDS(true),
  /** Σ C(t(e), 2)(d(u) + d(v) - 6). */
  DARTS(true),
  /** Σ C(t(e), 3). */
  BOOKS(true),
  TRIANGLES(false),
  FOUR_CLIQUES(false),
  FIVE_CLIQUES(false),
  FOUR_CYCLES(false),
  /** Over the 4-cycles and their vertices: 2 (d(v) - 2). */
  BANNER_WALKS(false),
  /** Over the 4-cycles and their edges: t(e). */
  HOUSE_WALKS(true),
  /** The 5-cycles, and the walks that {@link #REPEATING_WALKS} counts. */
  CLOSED_FIVE_EDGE_WALKS(false),
  /**
   * Over the triangles and their vertices: the neighbours that are higher than the whole triangle.
   */
  REPEATING_WALKS(false),
  /** Over the triangles and their vertices, with the opposite edge e: (t(e) - 1)(d(v) - 2). */
  KITE_WALKS(true),
  /** Over the triangles and their pairs of edges: (t(e) - 1)(t(f) - 1). */
  GEM_WALKS(true),
  /**
   * Over the triangles and their vertices: k (d(v) - 3), where k vertices are joined to all three.
   */
  CLIQUE_TAILS(false),
  /** Over the triangles and their edges: k (t(e) - 2). */
  CLIQUE_EARS(true),
  /** Over the triangles: C(k, 2). */
  BIPYRAMIDS(false),
  /** Over the pairs of vertices, with c common neighbours: C(c, 3). */
  COMMON_TRIPLES(false),
  /** Over the pairs: c - 2, for each end of an edge among those neighbours. */
  COMMON_EDGE_ENDS(false),
  /** Over the pairs: the wedges among those neighbours. */
  COMMON_WEDGES(false);

  final boolean needsTriangleCounts;

  Term(boolean needsTriangleCounts) {
    this.needsTriangleCounts = needsTriangleCounts;
  }

  /** Its bit in a set of terms. */
  @SuppressWarnings("EnumOrdinal") // Such sets are never stored, and all nodes have one version.
  long bit() {
    return 1L << ordinal();
  }
}
