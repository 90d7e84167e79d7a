package dev.troupe.job;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import java.util.stream.IntStream;

/**
 * Expected Force (Lawyer 2015): the entropy of the outbreaks that two transmissions from a vertex
 * can start, each weighed by the edges that leave it. It is 0 where no outbreak could go on.
 *
 * <p>It costs about as much as counting the triangles. Weights and self-loops play no part.
 */
public final class ExpectedForce implements Job<Scores> {
  private final Graph graph;
  private final Seeds seeds;
  private final boolean modified;

  private ExpectedForce(Graph graph, Seeds seeds, boolean modified) {
    this.graph = graph;
    this.seeds = seeds;
    this.modified = modified;
  }

  /** The score of every vertex. */
  public static ExpectedForce of(Graph graph) {
    return new ExpectedForce(graph, Seeds.all(graph), false);
  }

  /** The same scores, for these vertices alone. */
  public ExpectedForce only(int... vertices) {
    return new ExpectedForce(graph, Seeds.of(graph, vertices), modified);
  }

  /** Lawyer's modified score, which multiplies by ln(2 · out-degree), or the plain one. */
  public ExpectedForce modified(boolean value) {
    return new ExpectedForce(graph, seeds, value);
  }

  /** The graph to score. */
  public Graph graph() {
    return graph;
  }

  /** The vertices to score, in vertex order. */
  public IntStream seeds() {
    return seeds.stream();
  }

  /** Whether the score is the modified one. */
  public boolean isModified() {
    return modified;
  }
}
