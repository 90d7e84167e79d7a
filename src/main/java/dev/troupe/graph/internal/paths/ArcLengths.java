package dev.troupe.graph.internal.paths;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Arcs with lengths as integers, whose sums are exact.
 *
 * @param lengths by arc; null if each is one hop
 */
public record ArcLengths(Adjacency arcs, long @Nullable [] lengths) {
  /** Above every distance; two of these still do not overflow. */
  public static final long UNREACHABLE = (1L << 62) - 1;

  private static final int ARCS_PER_CHECKPOINT = 1 << 14;

  /** Distances, none of which is known yet. */
  public static long[] unreachable(int size) {
    long[] distances = new long[size];
    Arrays.fill(distances, UNREACHABLE);
    return distances;
  }

  public int vertexCount() {
    return arcs.vertexCount();
  }

  public long length(int arc) {
    return lengths == null ? 1 : lengths[arc];
  }

  /** The reverse arcs, with vertex {@code order[i]} renumbered as i. Their rows ascend. */
  public ArcLengths reversedInOrder(int[] order, int[] rank) {
    int[] offsets = new int[order.length + 1];
    int[] targets = arcs.targets();
    for (int from = 0, to; from < targets.length; from = to) {
      to = from + Math.min(ARCS_PER_CHECKPOINT, targets.length - from);
      for (int arc = from; arc < to; arc++) {
        offsets[rank[targets[arc]] + 1]++;
      }
      Coroutine.checkpoint(to - from);
    }
    for (int i = 0; i < order.length; i++) {
      offsets[i + 1] += offsets[i];
    }
    int[] next = offsets.clone();
    Adjacency reverse = new Adjacency(offsets, new int[targets.length], null);
    Coroutine.checkpoint(targets.length);
    ArcLengths result = new ArcLengths(reverse, lengths == null ? null : new long[lengths.length]);
    Coroutine.checkpoint(targets.length);
    for (int i = 0; i < order.length; i++) {
      reverseRow(order[i], rank, next, result);
      Coroutine.checkpoint(1L + arcs.degree(order[i]));
    }
    return result;
  }

  private void reverseRow(int v, int[] rank, int[] next, ArcLengths into) {
    for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
      int at = next[rank[arcs.targets()[arc]]]++;
      into.arcs.targets()[at] = rank[v];
      if (into.lengths != null) {
        into.lengths[at] = length(arc);
      }
    }
  }
}
