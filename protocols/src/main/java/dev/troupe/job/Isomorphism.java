package dev.troupe.job;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.job.internal.match.IsomorphismSpec;
import dev.troupe.job.internal.match.PatternSearchSpec;
import dev.troupe.match.Comparison;

/**
 * Whether two graphs are the same but for their names, by VF2++ (Jüttner, Madarasi 2018) with
 * colour refinement. A map must keep edges, directions, self-loops and the labels of the first
 * graph's vertices and edges.
 */
public interface Isomorphism extends Job<Comparison> {
  /**
   * Compares two graphs.
   *
   * @throws BadInputException if only one is directed, or only the first has labels
   */
  static Isomorphism of(Graph first, Graph second) {
    return new IsomorphismSpec(PatternSearchSpec.of(first, second).induced(true));
  }
}
