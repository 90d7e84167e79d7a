package dev.troupe.motif.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.slicing.WorkMeter;

/** The terms that need only the degrees and triangle counts of a vertex and its neighbours. */
final class DegreeSums {
  private final Adjacency edges;
  private final TriangleCounts triangles;
  private final TermSums sums;
  private final WorkMeter meter = new WorkMeter();

  DegreeSums(RankedGraph graph, TriangleCounts triangles, TermSums sums) {
    edges = graph.edges();
    this.triangles = triangles;
    this.sums = sums;
  }

  void addTrees(int v) {
    int degree = edges.degree(v);
    meter.add(16L + 4L * degree);
    if (degree < 2) {
      return;
    }
    sums.addBinomial(Term.WEDGES, degree, 2, 1);
    sums.addBinomial(Term.CLAWS, degree, 3, 1);
    sums.addBinomial(Term.STARS, degree, 4, 1);
    long onward = 0;
    long onwardFromLower = 0;
    long pairs = 0;
    for (int arc = edges.offsets()[v]; arc < edges.offsets()[v + 1]; arc++) {
      int u = edges.targets()[arc];
      pairs += onward * (edges.degree(u) - 1);
      onward += edges.degree(u) - 1;
      onwardFromLower = u < v ? onward : onwardFromLower;
    }
    sums.addProduct(Term.THREE_EDGE_WALKS, degree - 1, onwardFromLower);
    sums.addBinomial(Term.FORK_WALKS, degree - 1, 2, onward);
    sums.add(Term.FOUR_EDGE_WALKS, pairs);
  }

  void addTriangleExtensions(int v) {
    int degree = edges.degree(v);
    int own = triangles.ofVertex()[v];
    meter.add(own == 0 ? 2 : 16L * degree);
    if (own == 0) {
      return;
    }
    sums.addProduct(Term.PAWS, own, degree - 2);
    sums.addBinomial(Term.CRICKETS, degree - 2, 2, own);
    sums.addBinomial(Term.TRIANGLE_PAIRS, own, 2, 1);
    for (int arc = edges.offsets()[v]; arc < edges.offsets()[v + 1]; arc++) {
      int u = edges.targets()[arc];
      int shared = triangles.ofArc()[arc];
      sums.addProduct(Term.TADPOLE_WALKS, own - shared, edges.degree(u) - 1);
      if (u < v && shared > 0) {
        sums.addProduct(Term.BULL_WALKS, shared, (degree - 2L) * (edges.degree(u) - 2));
        sums.addBinomial(Term.DIAMONDS, shared, 2, 1);
        sums.addBinomial(Term.DARTS, shared, 2, degree - 6L + edges.degree(u));
        sums.addBinomial(Term.BOOKS, shared, 3, 1);
      }
    }
  }
}
