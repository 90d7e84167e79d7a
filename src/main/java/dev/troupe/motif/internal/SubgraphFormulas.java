package dev.troupe.motif.internal;

import dev.troupe.internal.ExactSums;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * For each undirected motif, the number of its subgraphs, induced or not. A term that counts walks
 * is corrected by the smaller motifs that arise when two vertices of a walk coincide.
 */
final class SubgraphFormulas {
  record Formula(String name, String edges, Map<Term, Integer> factors, int divisor) {
    private Formula less(int factor, Term term) {
      Map<Term, Integer> more = new EnumMap<>(factors);
      more.put(term, -factor);
      return new Formula(name, edges, more, divisor);
    }

    private Formula over(int times) {
      return new Formula(name, edges, factors, times);
    }

    BigInteger evaluate(ExactSums sums) {
      return factors.entrySet().stream()
          .map(
              entry ->
                  sums.get(TermSums.index(entry.getKey()))
                      .multiply(BigInteger.valueOf(entry.getValue())))
          .reduce(BigInteger.ZERO, BigInteger::add)
          .divide(BigInteger.valueOf(divisor));
    }
  }

  private static final List<Formula> OF_THREE =
      List.of(of("wedge", "0-1 0-2", Term.WEDGES), of("triangle", "0-1 0-2 1-2", Term.TRIANGLES));

  private static final List<Formula> OF_FOUR =
      List.of(
          of("star", "0-1 0-2 0-3", Term.CLAWS),
          of("path", "0-1 1-2 2-3", Term.THREE_EDGE_WALKS).less(3, Term.TRIANGLES),
          of("paw", "0-1 0-2 1-2 2-3", Term.PAWS),
          of("cycle", "0-1 1-2 2-3 3-0", Term.FOUR_CYCLES),
          of("diamond", "0-1 0-2 0-3 1-2 1-3", Term.DIAMONDS),
          of("clique", "0-1 0-2 0-3 1-2 1-3 2-3", Term.FOUR_CLIQUES));

  private static final List<Formula> OF_FIVE =
      List.of(
          of("star", "0-1 0-2 0-3 0-4", Term.STARS),
          of("fork", "0-1 0-2 0-3 3-4", Term.FORK_WALKS).less(2, Term.PAWS),
          of("path", "0-1 1-2 2-3 3-4", Term.FOUR_EDGE_WALKS)
              .less(4, Term.FOUR_CYCLES)
              .less(2, Term.PAWS)
              .less(3, Term.TRIANGLES),
          of("cricket", "0-1 0-2 1-2 0-3 0-4", Term.CRICKETS),
          of("bull", "0-1 0-2 1-2 0-3 1-4", Term.BULL_WALKS).less(2, Term.DIAMONDS),
          of("tadpole", "0-1 0-2 1-2 0-3 3-4", Term.TADPOLE_WALKS).less(4, Term.DIAMONDS),
          of("banner", "0-1 1-2 2-3 3-0 0-4", Term.BANNER_WALKS).less(4, Term.DIAMONDS).over(2),
          of("cycle", "0-1 1-2 2-3 3-4 4-0", Term.CLOSED_FIVE_EDGE_WALKS)
              .less(1, Term.REPEATING_WALKS),
          of("dart", "0-1 0-2 0-3 1-2 1-3 0-4", Term.DARTS),
          of("kite", "0-1 0-2 0-3 1-2 1-3 2-4", Term.KITE_WALKS).less(12, Term.FOUR_CLIQUES),
          of("butterfly", "0-1 0-2 1-2 0-3 0-4 3-4", Term.TRIANGLE_PAIRS).less(2, Term.DIAMONDS),
          of("house", "0-1 1-2 2-3 3-0 0-4 1-4", Term.HOUSE_WALKS).less(4, Term.DIAMONDS),
          of("biclique", "0-2 0-3 0-4 1-2 1-3 1-4", Term.COMMON_TRIPLES),
          of("lollipop", "0-1 0-2 0-3 1-2 1-3 2-3 0-4", Term.CLIQUE_TAILS).over(3),
          of("book", "0-1 0-2 0-3 0-4 1-2 1-3 1-4", Term.BOOKS),
          of("gem", "0-1 0-2 0-3 0-4 1-2 2-3 3-4", Term.GEM_WALKS).less(12, Term.FOUR_CLIQUES),
          of("", "0-2 0-3 0-4 1-2 1-3 1-4 2-3", Term.COMMON_EDGE_ENDS).over(2),
          of("", "0-1 0-2 0-3 1-2 1-3 2-3 0-4 1-4", Term.CLIQUE_EARS).over(2),
          of("wheel", "0-1 0-2 0-3 0-4 1-2 2-3 3-4 4-1", Term.COMMON_WEDGES).over(2),
          of("bipyramid", "0-1 0-2 1-2 0-3 1-3 2-3 0-4 1-4 2-4", Term.BIPYRAMIDS),
          of("clique", "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4", Term.FIVE_CLIQUES));

  private SubgraphFormulas() {}

  static List<Formula> ofSize(int size) {
    return size == 3 ? OF_THREE : size == 4 ? OF_FOUR : OF_FIVE;
  }

  private static Formula of(String name, String edges, Term term) {
    return new Formula(name, edges, Map.of(term, 1), 1);
  }
}
