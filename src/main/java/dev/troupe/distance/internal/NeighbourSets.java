package dev.troupe.distance.internal;

import dev.troupe.internal.Coroutine;

/**
 * The sets of {@link BitParallel} labels. By vertex and root there are two words: the root's
 * neighbours that are nearer to the vertex, and then those as near.
 *
 * <p>They take a gigabyte for a million vertices. That lies in pages, because a worker cannot be
 * stopped while it allocates an array.
 */
public record NeighbourSets(int roots, long[][] pages) {
  /** Gives the words of a page, which begins at word {@code start} of all the sets. */
  @FunctionalInterface
  interface PageSource<X extends Exception> {
    long[] page(long start, int length) throws X;
  }

  /** Just below a power of two, so that a page with its header fills whole regions of the heap. */
  private static final int VERTICES_PER_PAGE = (1 << 14) - 1;

  static NeighbourSets blank(int roots, int vertices) {
    return of(
        roots,
        vertices,
        (start, length) -> {
          Coroutine.checkpoint(length);
          return new long[length];
        });
  }

  static <X extends Exception> NeighbourSets of(int roots, int vertices, PageSource<X> source)
      throws X {
    long[][] pages = new long[vertices / VERTICES_PER_PAGE + 1][];
    for (int page = 0; page < pages.length; page++) {
      int first = page * VERTICES_PER_PAGE;
      pages[page] =
          source.page(
              2L * roots * first, 2 * roots * Math.min(VERTICES_PER_PAGE, vertices - first));
    }
    return new NeighbourSets(roots, pages);
  }

  long[] page(int vertex) {
    return pages[vertex / VERTICES_PER_PAGE];
  }

  /** Where the words of a vertex begin in its page. */
  int start(int vertex) {
    return 2 * roots * (vertex % VERTICES_PER_PAGE);
  }
}
