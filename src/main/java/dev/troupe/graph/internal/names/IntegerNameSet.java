package dev.troupe.graph.internal.names;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.ParallelLoops;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * The set of vertex names that are plain integers (see {@link NameOrder#plainInteger}). It gives
 * each one's rank, which is its index in ascending order.
 */
final class IntegerNameSet {
  private final int[] values;
  private final IntUnaryOperator rank;

  private IntegerNameSet(int[] values, IntUnaryOperator rank) {
    this.values = values;
    this.rank = rank;
  }

  /**
   * Collects the integer names, and skips negative codes, which stand for text names. Uses a bitmap
   * unless that would take more memory than the edges.
   */
  static IntegerNameSet in(List<EdgeBatch> batches, int[] declared) {
    int[] largest = new int[batches.size() + 1];
    ParallelLoops.forEach(
        batches.size(), b -> largest[b] = max(batches.get(b).ends(), 2 * batches.get(b).size()));
    largest[batches.size()] = max(declared, declared.length);
    long bound = max(largest, largest.length) + 1L;
    long codes = declared.length + 2 * EdgeBatch.total(batches);
    return bound <= 32 * codes ? dense(batches, declared, bound) : sparse(batches, declared);
  }

  int[] values() {
    return values;
  }

  int rank(int value) {
    return rank.applyAsInt(value);
  }

  private static IntegerNameSet dense(List<EdgeBatch> batches, int[] declared, long bound) {
    long[] used = Bitmaps.empty(bound);
    ParallelLoops.forEach(
        batches.size(), b -> mark(batches.get(b).ends(), 2 * batches.get(b).size(), used));
    mark(declared, declared.length, used);
    int[] before = new int[used.length];
    for (int w = 1; w < used.length; w++) {
      before[w] = before[w - 1] + Long.bitCount(used[w - 1]);
    }
    return new IntegerNameSet(
        Bitmaps.toArray(used),
        v -> before[v >>> 6] + Long.bitCount(used[v >>> 6] & ((1L << v) - 1)));
  }

  private static IntegerNameSet sparse(List<EdgeBatch> batches, int[] declared) {
    Int2IntOpenHashMap ranks = new Int2IntOpenHashMap();
    Stream.concat(
            Stream.of(Arrays.stream(declared)),
            batches.stream().map(b -> Arrays.stream(b.ends(), 0, 2 * b.size())))
        .forEach(codes -> codes.filter(code -> code >= 0).forEach(code -> ranks.put(code, 0)));
    int[] values = ranks.keySet().toIntArray();
    Arrays.sort(values);
    for (int i = 0; i < values.length; i++) {
      ranks.put(values[i], i);
    }
    return new IntegerNameSet(values, ranks);
  }

  private static int max(int[] codes, int length) {
    int max = -1;
    for (int i = 0; i < length; i++) {
      max = Math.max(max, codes[i]);
    }
    return max;
  }

  private static void mark(int[] codes, int length, long[] used) {
    for (int i = 0; i < length; i++) {
      if (codes[i] >= 0) {
        Bitmaps.setShared(used, codes[i]);
      }
    }
  }
}
