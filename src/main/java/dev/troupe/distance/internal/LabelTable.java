package dev.troupe.distance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One side's finished labels, end to end in pages of whole labels, as one array would hold too few.
 *
 * @param places by vertex: its label's page in the upper half, and its start in the lower
 */
record LabelTable(int[][] pages, long[] places) {
  /**
   * Gives the ints of the labels from {@code start} on, which are those of some consecutive
   * vertices.
   */
  @FunctionalInterface
  interface PageSource<X extends Exception> {
    int[] page(long start, int length, int fromVertex, int toVertex) throws X;
  }

  private static final int PAGE_INTS = 1 << 24;

  /** Takes where each label would begin in one long array, and where the last would end. */
  static <X extends Exception> LabelTable of(long[] offsets, PageSource<X> source) throws X {
    int n = offsets.length - 1;
    List<int[]> pages = new ArrayList<>();
    long[] places = new long[n];
    for (int from = 0, to = 0; from < n; from = to) {
      do {
        places[to] = ((long) pages.size() << 32) | (offsets[to] - offsets[from]);
        to++;
      } while (to < n && offsets[to + 1] - offsets[from] <= PAGE_INTS);
      pages.add(source.page(offsets[from], (int) (offsets[to] - offsets[from]), from, to));
    }
    return new LabelTable(pages.toArray(int[][]::new), places);
  }

  /** Vertex v gets the label {@code labels[place[v]]}. */
  static LabelTable of(int[][] labels, int[] place, Packing old, Packing packing) {
    long[] offsets = new long[place.length + 1];
    for (int v = 0; v < place.length; v++) {
      offsets[v + 1] = offsets[v] + packing.lengthOf(labels[place[v]], old);
    }
    return of(
        offsets,
        (start, length, from, to) -> {
          int[] page = new int[length];
          for (int v = from; v < to; v++) {
            packing.repack(labels[place[v]], old, page, (int) (offsets[v] - start));
          }
          return page;
        });
  }

  int[] page(int vertex) {
    return pages[(int) (places[vertex] >>> 32)];
  }

  int start(int vertex) {
    return (int) places[vertex];
  }

  long[] offsets() {
    long[] offsets = new long[places.length + 1];
    for (int v = 0; v < places.length; v++) {
      offsets[v + 1] = offsets[v] + page(v)[start(v)];
    }
    return offsets;
  }

  long entryInts() {
    return Stream.of(pages).mapToLong(page -> page.length).sum() - places.length;
  }
}
