package dev.troupe.job;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.match.Comparison;

/**
 * Whether two graphs are the same but for their names, by VF2++ (Jüttner, Madarasi 2018) with
 * colour refinement. A map must keep edges, directions, self-loops and the first graph's labels.
 */
public final class Isomorphism implements Job<Comparison> {
  private final PatternSearch search;

  private Isomorphism(PatternSearch search) {
    this.search = search;
  }

  /**
   * Compares two graphs.
   *
   * @throws BadInputException if only one is directed, or only the first has labels
   */
  public static Isomorphism of(Graph first, Graph second) {
    return new Isomorphism(PatternSearch.of(first, second));
  }

  /** The graph that a mapping runs from. */
  public Graph first() {
    return search.pattern();
  }

  /** The graph that a mapping runs to. */
  public Graph second() {
    return search.target();
  }
}
