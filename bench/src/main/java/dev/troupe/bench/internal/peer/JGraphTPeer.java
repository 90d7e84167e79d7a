package dev.troupe.bench.internal.peer;

import dev.troupe.graph.Graph;
import java.time.Duration;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Times JGraphT's VF2 isomorphism test, for comparison with Troupe. */
public final class JGraphTPeer {
  /**
   * The most vertices for which JGraphT's edge cache is enabled. That cache is a matrix, so its
   * size is quadratic.
   */
  private static final int MOST_CACHED = 10_000;

  private JGraphTPeer() {}

  /**
   * The time to find an isomorphism that is known to exist, or empty if the search exceeds the
   * limit.
   */
  public static OptionalDouble millis(Graph first, Graph second, Duration limit) {
    SimpleGraph<Integer, DefaultEdge> from = copy(first);
    SimpleGraph<Integer, DefaultEdge> to = copy(second);
    long began = System.nanoTime();
    long[] comparisons = {0};
    // JGraphT has no time limit, so the vertex comparator, which it calls during the search,
    // enforces one.
    Comparator<Integer> deadlineCheck =
        (unusedFirst, unusedSecond) -> {
          if (++comparisons[0] % 1024 == 0 && System.nanoTime() - began > limit.toNanos()) {
            throw new CancellationException();
          }
          return 0;
        };
    try {
      if (!new VF2GraphIsomorphismInspector<>(
              from, to, deadlineCheck, null, first.vertexCount() <= MOST_CACHED)
          .isomorphismExists()) {
        throw new IllegalStateException("JGraphT found no isomorphism");
      }
      return OptionalDouble.of((System.nanoTime() - began) / 1e6);
    } catch (CancellationException late) {
      return OptionalDouble.empty();
    }
  }

  private static SimpleGraph<Integer, DefaultEdge> copy(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(copy::addVertex);
    IntStream.range(0, graph.vertexCount())
        .forEach(v -> graph.outNeighbours(v).filter(w -> v < w).forEach(w -> copy.addEdge(v, w)));
    return copy;
  }
}
