package dev.troupe.distance.internal.index;

import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The finished labels of one direction, one after another. They are split into pages of whole
 * labels, because they may not fit in one array.
 *
 * @param locations for each vertex, its label's page in the high 16 bits, its size in the next 24
 *     (or the most that they hold), and its offset in the page in the low 24
 */
public record LabelPages(int[][] pages, long[] locations) {
  /**
   * Gives the ints of the labels from {@code start} on, which are those of some consecutive
   * vertices.
   */
  @FunctionalInterface
  interface PageSource<X extends Exception> {
    int[] page(long start, int length, int fromVertex, int toVertex) throws X;
  }

  private static final int PAGE_INTS = 1 << 24;
  private static final int FIELD = PAGE_INTS - 1;
  private static final int INTS_PER_CACHE_LINE = 16;

  /** Takes where each label would begin in one long array, and where the last would end. */
  static <X extends Exception> LabelPages of(long[] offsets, PageSource<X> source) throws X {
    int n = offsets.length - 1;
    List<int[]> pages = new ArrayList<>();
    long[] locations = new long[n];
    for (int from = 0, to = 0; from < n; from = to) {
      do {
        locations[to] =
            ((long) pages.size() << 48)
                | (Math.min(FIELD, offsets[to + 1] - offsets[to]) << 24)
                | (offsets[to] - offsets[from]);
        to++;
      } while (to < n && offsets[to + 1] - offsets[from] <= PAGE_INTS);
      pages.add(source.page(offsets[from], (int) (offsets[to] - offsets[from]), from, to));
    }
    return new LabelPages(pages.toArray(int[][]::new), locations);
  }

  /** Vertex v gets the label {@code labels[place[v]]}. */
  static LabelPages of(int[][] labels, int[] place, LabelPacking old, LabelPacking packing) {
    long[] offsets = new long[place.length + 1];
    for (int v = 0; v < place.length; v++) {
      offsets[v + 1] = offsets[v] + packing.lengthOf(labels[place[v]], old);
      Coroutine.checkpoint(4);
    }
    return of(
        offsets,
        (start, length, from, to) -> {
          int[] page = new int[length];
          for (int v = from; v < to; v++) {
            packing.repack(labels[place[v]], old, page, (int) (offsets[v] - start));
            Coroutine.checkpoint(4 + offsets[v + 1] - offsets[v]);
          }
          return page;
        });
  }

  int[] page(int vertex) {
    return pages[(int) (locations[vertex] >>> 48)];
  }

  int start(int vertex) {
    return (int) locations[vertex] & FIELD;
  }

  /** Reads both ends of a label, and returns a value for {@link Prefetch#keep}. */
  int prefetch(int vertex) {
    int[] page = page(vertex);
    int first = start(vertex);
    int span = ((int) (locations[vertex] >>> 24) & FIELD) - 1;
    int step = Math.min(span, INTS_PER_CACHE_LINE);
    return page[first] | page[first + step] | page[first + span - step] | page[first + span];
  }

  /** Reads the places of some vertices' labels, and then the labels. */
  void prefetch(int[] vertices, int from, int to) {
    long loaded = 0;
    for (int i = from; i < to; i++) {
      loaded += locations[vertices[i]];
    }
    for (int i = from; i < to; i++) {
      loaded += prefetch(vertices[i]);
    }
    Prefetch.keep(loaded);
  }

  long[] offsets() {
    long[] offsets = new long[locations.length + 1];
    for (int v = 0; v < locations.length; v++) {
      offsets[v + 1] = offsets[v] + page(v)[start(v)];
    }
    return offsets;
  }

  long entryInts() {
    return Stream.of(pages).mapToLong(page -> page.length).sum() - locations.length;
  }
}
