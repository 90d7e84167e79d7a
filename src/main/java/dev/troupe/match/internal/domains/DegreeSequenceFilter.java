package dev.troupe.match.internal.domains;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.RadixSorter;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Narrows domains by neighbourhood degree sequences. In each supplemental graph, the sorted degrees
 * of an image's neighbours must be at least those of the pattern vertex's neighbours.
 */
final class DegreeSequenceFilter {
  private static final int LONGEST = 48;

  private DegreeSequenceFilter() {}

  static void filter(SupplementalGraphs pattern, SupplementalGraphs target, long[][] domains) {
    for (int relation = 0; relation < pattern.matrices().size(); relation++) {
      if (relation == SupplementalGraphs.IN
          && Arrays.equals(
              target.matrices().get(SupplementalGraphs.IN),
              target.matrices().get(SupplementalGraphs.OUT))) {
        continue;
      }
      int[][] wanted = sequences(pattern, relation);
      int[][] offered = sequences(target, relation);
      for (int u = 0; u < wanted.length; u++) {
        for (int v : Bitmaps.toArray(domains[u])) {
          if (!dominates(offered[v], wanted[u])) {
            Bitmaps.clear(domains[u], v);
          }
        }
        Coroutine.checkpoint(target.size());
      }
    }
  }

  /** By vertex: its degree, and then the highest of its neighbours' degrees, descending. */
  private static int[][] sequences(SupplementalGraphs graph, int relation) {
    int[] degrees =
        IntStream.range(0, graph.size()).map(v -> Bitmaps.count(graph.row(relation, v))).toArray();
    RadixSorter sorter = new RadixSorter(graph.size());
    int[][] sequences = new int[graph.size()][];
    for (int v = 0; v < sequences.length; v++) {
      int[] around = Bitmaps.toArray(graph.row(relation, v));
      Arrays.setAll(around, i -> degrees[around[i]]);
      sorter.sort(around, 0, around.length);
      sequences[v] = new int[1 + Math.min(LONGEST, around.length)];
      Arrays.setAll(sequences[v], i -> i == 0 ? around.length : around[around.length - i]);
      Coroutine.checkpoint(graph.words() + 4L * around.length);
    }
    return sequences;
  }

  private static boolean dominates(int[] offered, int[] wanted) {
    for (int i = 0; i < wanted.length; i++) {
      if (offered[i] < wanted[i]) {
        return false;
      }
    }
    return true;
  }
}
