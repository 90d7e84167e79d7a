package dev.troupe.internal.slicing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Loops over the indices below a bound, ascending, with a {@link Coroutine#checkpoint} between one
 * batch and the next. A body that takes more than constant time needs checkpoints of its own.
 */
public final class SlicedLoops {
  private static final int WORK_PER_INDEX = 4;
  private static final int BATCH = WorkMeter.STEPS_PER_CHECKPOINT / WORK_PER_INDEX;

  private SlicedLoops() {}

  public static void forEach(int bound, IntConsumer body) {
    for (int i = 0; i < bound; ) {
      for (int end = batchEnd(i, bound); i < end; i++) {
        body.accept(i);
      }
    }
  }

  /** The value at each index. */
  public static int[] map(int bound, IntUnaryOperator value) {
    int[] values = new int[bound];
    for (int i = 0; i < bound; ) {
      for (int end = batchEnd(i, bound); i < end; i++) {
        values[i] = value.applyAsInt(i);
      }
    }
    return values;
  }

  /** The indices that pass a test. */
  public static int[] filter(int bound, IntPredicate test) {
    IntArrayList kept = new IntArrayList();
    for (int i = 0; i < bound; ) {
      for (int end = batchEnd(i, bound); i < end; i++) {
        if (test.test(i)) {
          kept.add(i);
        }
      }
    }
    return kept.toIntArray();
  }

  /** The indices themselves. */
  public static int[] identity(int bound) {
    return map(bound, i -> i);
  }

  /**
   * Where the batch that begins at an index ends, for a loop that is too hot for a lambda. Before
   * each batch but the first, this is a checkpoint.
   */
  public static int batchEnd(int from, int bound) {
    if (from > 0) {
      Coroutine.checkpoint(WorkMeter.STEPS_PER_CHECKPOINT);
    }
    return from + Math.min(BATCH, bound - from);
  }
}
