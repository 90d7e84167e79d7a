package dev.troupe.motif.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.ExactSums;
import dev.troupe.motif.MotifCount;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which motifs are wanted, the sums that they need, and how those become their counts. */
public final class Census {
  private static final Map<String, String> DIRECTED_OF_THREE =
      Map.of(
          "0>1 0>2",
          "out-star",
          "1>0 2>0",
          "in-star",
          "0>1 1>2",
          "chain",
          "0>1 0>2 1>2",
          "feed-forward loop",
          "0>1 1>2 2>0",
          "cycle",
          "0>1 0>2 1>0 1>2 2>0 2>1",
          "clique");
  private static final Map<String, String> DIRECTED_OF_FOUR =
      Map.of(
          "0>1 0>2 0>3",
          "out-star",
          "1>0 2>0 3>0",
          "in-star",
          "0>1 1>2 2>3",
          "chain",
          "0>2 0>3 1>2 1>3",
          "bi-fan",
          "0>1 0>2 1>3 2>3",
          "bi-parallel",
          "0>1 1>2 2>3 3>0",
          "cycle",
          "0>1 0>2 0>3 1>0 1>2 1>3 2>0 2>1 2>3 3>0 3>1 3>2",
          "clique");

  private final MotifCatalog catalog;
  private final boolean directed;
  private final boolean induced;
  private final List<Integer> wanted;

  /**
   * By motif, for an undirected graph: those that are wanted and, for induced counts, those that
   * contain one.
   */
  private final Map<Integer, SubgraphFormulas.Formula> formulas = new HashMap<>();

  private Census(MotifCatalog catalog, boolean directed, boolean induced, List<Integer> wanted) {
    this.catalog = catalog;
    this.directed = directed;
    this.induced = induced;
    this.wanted = wanted;
    for (SubgraphFormulas.Formula formula :
        directed ? List.<SubgraphFormulas.Formula>of() : SubgraphFormulas.ofSize(catalog.size())) {
      int motif = catalog.motifOf(formula.edges());
      if (wanted.contains(motif)
          || (induced && catalog.sparserMotifs(motif).anyMatch(wanted::contains))) {
        formulas.put(motif, formula);
      }
    }
  }

  /** The induced counts of all motifs of a size. */
  public static Census ofAll(int size, boolean directed) {
    MotifCatalog catalog = new MotifCatalog(size, directed);
    return new Census(catalog, directed, true, catalog.motifs());
  }

  /** Whether {@link #ofPattern} can count this pattern. */
  public static boolean appliesTo(CsrGraph pattern, boolean induced) {
    return MotifCatalog.hasSize(pattern.vertexCount(), pattern.isDirected())
        && (induced || !pattern.isDirected())
        && !pattern.isLabelled()
        && !pattern.hasEdgeLabels()
        && pattern.selfLoopCount() == 0
        && pattern.componentCount() == 1;
  }

  public static Census ofPattern(CsrGraph pattern, boolean induced) {
    MotifCatalog catalog = new MotifCatalog(pattern.vertexCount(), pattern.isDirected());
    return new Census(
        catalog, pattern.isDirected(), induced, List.of(catalog.motifOf(pattern.out())));
  }

  /** The terms that {@link UndirectedSums} must add up, as bits. */
  public long terms() {
    return neededTerms().mapToLong(Term::bit).sum();
  }

  public boolean needsTriangleCounts() {
    return neededTerms().anyMatch(term -> term.needsTriangleCounts);
  }

  public int size() {
    return catalog.size();
  }

  /** The maps of the first wanted motif onto itself. */
  public int symmetries() {
    return catalog.symmetries(wanted.get(0));
  }

  /** The counts of the wanted motifs, from the sums over all vertices. */
  public List<MotifCount> counts(ExactSums sums) {
    Map<Integer, BigInteger> subgraphs =
        directed ? DirectedSums.subgraphs(catalog, sums) : new HashMap<>();
    Map<Integer, String> names = new HashMap<>();
    formulas.forEach(
        (motif, formula) -> {
          subgraphs.put(motif, formula.evaluate(sums));
          names.put(motif, formula.name());
        });
    if (directed) {
      (size() == 3 ? DIRECTED_OF_THREE : DIRECTED_OF_FOUR)
          .forEach((edges, name) -> names.put(catalog.motifOf(edges), name));
    }
    Map<Integer, BigInteger> counts = induced ? catalog.induced(subgraphs) : subgraphs;
    return wanted.stream()
        .map(
            motif ->
                new MotifCount(
                    catalog.text(motif),
                    names.getOrDefault(motif, ""),
                    requireNonNull(counts.get(motif))))
        .toList();
  }

  /** Counts the wanted motifs of a whole graph, on one worker. */
  public List<MotifCount> countIn(CsrGraph graph) {
    RankedGraph ranked = RankedGraph.of(graph, false);
    int n = ranked.vertexCount();
    TriangleCounts triangles =
        !directed && needsTriangleCounts()
            ? TriangleCounts.mirror(ranked, new TriangleCounts.Counter(ranked).count(0, n))
            : TriangleCounts.NONE;
    ExactSums sums = new ExactSums();
    sums.add(
        directed
            ? new DirectedSums(ranked, size()).sum(0, n)
            : new UndirectedSums(ranked, triangles, terms()).sum(0, n));
    return counts(sums);
  }

  private Stream<Term> neededTerms() {
    return formulas.values().stream()
        .flatMap(formula -> formula.factors().keySet().stream())
        .distinct();
  }
}
