package dev.troupe.bfs;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The vertices that some sources reach, with their depths and parents. Immutable.
 *
 * <p>Depths are the same on every run; a vertex with several possible parents may get any of them.
 * Only Troupe implements this interface, and it may gain methods.
 */
public interface BfsTree {
  /** Where the search began, or the first of its sources. */
  int source();

  /** All its sources, in the order given, each once. */
  IntStream sources();

  /** The reached vertices, in vertex order. */
  IntStream reached();

  /** The hops from the nearest source, or -1 if the vertex was not reached. */
  int depth(int vertex);

  /** The vertex before this one on a shortest path, or -1. A source is its own parent. */
  int parent(int vertex);

  /** The steps that the search took, one per depth. */
  List<BfsLevel> levels();

  /** The arcs that all steps together read. */
  long edgesExamined();

  /**
   * Checks the tree against the edges, by other means than the search, and tells the first fault.
   */
  Optional<String> verify();
}
