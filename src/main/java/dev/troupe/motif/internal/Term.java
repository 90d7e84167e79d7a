package dev.troupe.motif.internal;

/**
 * The sums from which the counts of undirected motifs are computed.
 *
 * <p>In the formulas, d(v) is the degree of vertex v, t(v) and t(e) are the numbers of triangles on
 * a vertex v and on an edge e, and C(n, k) is the binomial coefficient. A wedge is a path of two
 * edges, and each edge is two arcs.
 */
enum Term {
  /** The sum of C(d, 2) over the vertices, where d is the degree. */
  WEDGES(false),
  /** The sum of C(d, 3) over the vertices, where d is the degree. */
  CLAWS(false),
  /** The sum of C(d, 4) over the vertices, where d is the degree. */
  STARS(false),
  /** The sum of (d(u) - 1)(d(v) - 1) over the edges u-v, where d is the degree. */
  THREE_EDGE_WALKS(false),
  /** The sum of C(d(v) - 1, 2)(d(u) - 1) over the arcs from v to u, where d is the degree. */
  FORK_WALKS(false),
  /** The sum of (d(a) - 1)(d(b) - 1) over the wedges with ends a and b, where d is the degree. */
  FOUR_EDGE_WALKS(false),
  /** The sum of t(d - 2) over the vertices, each of degree d and on t triangles. */
  PAWS(true),
  /** The sum of t · C(d - 2, 2) over the vertices, each of degree d and on t triangles. */
  CRICKETS(true),
  /** The sum of C(t, 2) over the vertices, each on t triangles. */
  TRIANGLE_PAIRS(true),
  /**
   * The sum of (t(v) - t(e))(d(u) - 1) over the arcs e from v to u, where t counts triangles and d
   * is the degree.
   */
  TADPOLE_WALKS(true),
  /**
   * The sum of t · (d(u) - 2)(d(v) - 2) over the edges u-v, each on t triangles, where d is the
   * degree.
   */
  BULL_WALKS(true),
  /** The sum of C(t, 2) over the edges, each on t triangles. */
  DIAMONDS(true),
  /**
   * The sum of C(t, 2)(d(u) + d(v) - 6) over the edges u-v, each on t triangles, where d is the
   * degree.
   */
  DARTS(true),
  /** The sum of C(t, 3) over the edges, each on t triangles. */
  BOOKS(true),
  TRIANGLES(false),
  FOUR_CLIQUES(false),
  FIVE_CLIQUES(false),
  FOUR_CYCLES(false),
  /** The sum of 2(d - 2) over the vertices of every 4-cycle, where d is the degree. */
  BANNER_WALKS(false),
  /** The sum, over the edges of every 4-cycle, of the number of triangles on the edge. */
  HOUSE_WALKS(true),
  /** The 5-cycles, and the walks that {@link #REPEATING_WALKS} counts. */
  CLOSED_FIVE_EDGE_WALKS(false),
  /**
   * The sum, over the vertices of every triangle, of the number of neighbours that rank above all
   * three of its vertices.
   */
  REPEATING_WALKS(false),
  /**
   * The sum of (t - 1)(d - 2) over the vertices of every triangle, where d is the vertex's degree
   * and the opposite edge lies on t triangles.
   */
  KITE_WALKS(true),
  /**
   * The sum of (t(e) - 1)(t(f) - 1) over the pairs of edges e and f of every triangle, where t
   * counts the triangles on an edge.
   */
  GEM_WALKS(true),
  /**
   * The sum of k(d - 3) over the vertices of every triangle, where d is the degree and k vertices
   * are joined to the whole triangle.
   */
  CLIQUE_TAILS(false),
  /**
   * The sum of k(t - 2) over the edges of every triangle, where the edge lies on t triangles and k
   * vertices are joined to the whole triangle.
   */
  CLIQUE_EARS(true),
  /** The sum of C(k, 2) over the triangles, where k vertices are joined to the whole triangle. */
  BIPYRAMIDS(false),
  /** The sum of C(c, 3) over the pairs of vertices, each with c common neighbours. */
  COMMON_TRIPLES(false),
  /**
   * The sum of 2m(c - 2) over the pairs of vertices, each with c common neighbours that have m
   * edges among them.
   */
  COMMON_EDGE_ENDS(false),
  /** The sum, over the pairs of vertices, of the number of wedges among their common neighbours. */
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
