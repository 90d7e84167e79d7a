package dev.troupe.distance.internal.bitparallel;

import dev.troupe.internal.slicing.Coroutine;

/**
 * The neighbour sets of {@link BitParallelLabels}. For each vertex and root there are two longs:
 * the root's neighbours that are one hop nearer to the vertex than the root is, and those that are
 * equally near.
 *
 * <p>They take a gigabyte for a million vertices. That is kept in pages, because a worker cannot be
 * stopped while it allocates one large array.
 */
public record BitParallelSets(int roots, long[][] pages) {
  /** Gives the words of a page, which begins at word {@code start} of all the sets. */
  @FunctionalInterface
  public interface PageSource<X extends Exception> {
    long[] page(long start, int length) throws X;
  }

  /** Just below a power of two, so that a page with its header fills whole regions of the heap. */
  private static final int VERTICES_PER_PAGE = (1 << 14) - 1;

  static BitParallelSets allocate(int roots, int vertices) {
    return of(
        roots,
        vertices,
        (start, length) -> {
          Coroutine.checkpoint(length);
          return new long[length];
        });
  }

  public static <X extends Exception> BitParallelSets of(
      int roots, int vertices, PageSource<X> source) throws X {
    long[][] pages = new long[vertices / VERTICES_PER_PAGE + 1][];
    for (int page = 0; page < pages.length; page++) {
      int first = page * VERTICES_PER_PAGE;
      pages[page] =
          source.page(
              2L * roots * first, 2 * roots * Math.min(VERTICES_PER_PAGE, vertices - first));
    }
    return new BitParallelSets(roots, pages);
  }

  long[] page(int vertex) {
    return pages[vertex / VERTICES_PER_PAGE];
  }

  /** Where the words of a vertex begin in its page. */
  int start(int vertex) {
    return 2 * roots * (vertex % VERTICES_PER_PAGE);
  }
}
