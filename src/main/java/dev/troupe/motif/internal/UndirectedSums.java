package dev.troupe.motif.internal;

import dev.troupe.internal.ExactSums;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Adds up the wanted {@link Term}s over a range of vertices. Each part of a term belongs to exactly
 * one vertex.
 */
public final class UndirectedSums {
  private final TermSums sums;
  private final List<IntConsumer> passes = new ArrayList<>();

  public UndirectedSums(RankedGraph graph, TriangleCounts triangles, long terms) {
    sums = new TermSums(terms);
    DegreeSums degrees = new DegreeSums(graph, triangles, sums);
    if (sums.wants(
        Term.WEDGES,
        Term.CLAWS,
        Term.STARS,
        Term.THREE_EDGE_WALKS,
        Term.FORK_WALKS,
        Term.FOUR_EDGE_WALKS)) {
      passes.add(degrees::addTrees);
    }
    if (triangles.ofVertex().length > 0) {
      passes.add(degrees::addTriangleExtensions);
    }
    if (sums.wants(Term.TRIANGLES, Term.FOUR_CLIQUES, Term.FIVE_CLIQUES)) {
      passes.add(new CliqueSums(graph, sums)::add);
    }
    if (sums.wants(
        Term.FOUR_CYCLES, Term.BANNER_WALKS, Term.HOUSE_WALKS, Term.CLOSED_FIVE_EDGE_WALKS)) {
      passes.add(new CycleSums(graph, triangles, sums)::add);
    }
    boolean overTriangles =
        sums.wants(
            Term.REPEATING_WALKS,
            Term.KITE_WALKS,
            Term.GEM_WALKS,
            Term.CLIQUE_TAILS,
            Term.CLIQUE_EARS,
            Term.BIPYRAMIDS);
    boolean overPairs = sums.wants(Term.COMMON_TRIPLES, Term.COMMON_EDGE_ENDS, Term.COMMON_WEDGES);
    if (overTriangles || overPairs) {
      Neighbourhood neighbourhood = new Neighbourhood(graph);
      passes.add(neighbourhood::moveTo);
      if (overTriangles) {
        passes.add(new TriangleSums(graph, triangles, neighbourhood, sums)::add);
      }
      if (overPairs) {
        passes.add(new CommonNeighbourSums(graph, neighbourhood, sums)::add);
      }
    }
  }

  public ExactSums.Part sum(int from, int to) {
    for (int v = from; v < to; v++) {
      for (IntConsumer pass : passes) {
        pass.accept(v);
      }
    }
    return sums.drain();
  }
}
