package dev.troupe.internal;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;

/** Permutations of the vertices. */
public final class Permutations {
  private Permutations() {}

  /**
   * Sorts the indices by their keys, which are small and not negative. It is a stable counting
   * sort.
   */
  public static int[] ascending(int[] keys) {
    int[] next = starts(keys, Arrays.stream(keys).max().orElse(0) + 1);
    int[] order = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      order[next[keys[i]]++] = i;
    }
    Coroutine.checkpoint(keys.length);
    return order;
  }

  /** Where each key below the bound begins in {@link #ascending}, and where the last ends. */
  public static int[] starts(int[] keys, int bound) {
    int[] starts = new int[bound + 1];
    for (int key : keys) {
      starts[key + 1]++;
    }
    for (int key = 0; key < bound; key++) {
      starts[key + 1] += starts[key];
    }
    Coroutine.checkpoint((long) keys.length + bound);
    return starts;
  }

  public static int[] inverse(int[] order) {
    int[] place = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
    Coroutine.checkpoint(order.length);
    return place;
  }

  /** Numbers some keys, which are below their count, in the order in which they first occur. */
  public static int[] numberByFirstOccurrence(int[] keys) {
    int[] numbers = new int[keys.length];
    int[] result = new int[keys.length];
    int count = 0;
    for (int i = 0; i < keys.length; ) {
      for (int end = SlicedLoops.batchEnd(i, keys.length); i < end; i++) {
        if (numbers[keys[i]] == 0) {
          numbers[keys[i]] = ++count;
        }
        result[i] = numbers[keys[i]] - 1;
      }
    }
    return result;
  }
}
