package dev.troupe.job.internal.plan;

import dev.troupe.internal.slicing.Coroutine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Cuts a list of items into batches by their cost. */
public final class Batches {
  /** Items from {@code from} up to {@code to}. */
  public record Batch(int from, int to, long cost) {}

  private static final int SHARES_PER_WORKER = 3;

  /** A worker starts with two batches, which with fewer shares would exceed its fair part. */
  private static final int COARSE_SHARES_PER_WORKER = 2;

  private static final int FINEST_COARSE_SHARES = 64;
  private static final int FINEST_COARSE_SHARES_PER_WORKER = 2;

  private Batches() {}

  /** Batches that each cost about {@code each}. */
  public static List<Batch> even(int items, IntToLongFunction cost, long each) {
    return cut(items, cost, spent -> each);
  }

  /**
   * Large batches first and ever smaller ones after, so that few are needed and all end together.
   */
  public static List<Batch> shrinking(
      int items, IntToLongFunction cost, int workers, long least, long most) {
    return shrinking(items, cost, (long) SHARES_PER_WORKER * workers, total -> least, most);
  }

  /**
   * Like {@link #shrinking}, for results that are nearly as large for a small batch as for a large
   * one. These batches start larger and stop shrinking sooner, so there are about a third as many.
   */
  public static List<Batch> coarse(
      int items, IntToLongFunction cost, int workers, long least, long most) {
    long finest = Math.max(FINEST_COARSE_SHARES, (long) FINEST_COARSE_SHARES_PER_WORKER * workers);
    return shrinking(
        items,
        cost,
        (long) COARSE_SHARES_PER_WORKER * workers,
        total -> Math.max(least, Math.min(most, total / finest)),
        most);
  }

  /**
   * At most this many batches of items that cost the same, with sizes that are multiples of {@code
   * group}. It does not visit each item.
   */
  public static List<Batch> inGroups(int items, int group, int batches) {
    long each = group * (1L + items / group / batches);
    return LongStream.iterate(0, from -> from < items, from -> from + each)
        .mapToObj(
            from -> {
              long to = Math.min(items, from + each);
              return new Batch((int) from, (int) to, to - from);
            })
        .toList();
  }

  /** The sum of their costs. */
  public static long total(List<Batch> batches) {
    return batches.stream().mapToLong(Batch::cost).sum();
  }

  private static List<Batch> shrinking(
      int items, IntToLongFunction cost, long shares, LongUnaryOperator leastOfTotal, long most) {
    long total = IntStream.range(0, items).mapToLong(cost).sum();
    long least = leastOfTotal.applyAsLong(total);
    return cut(items, cost, spent -> Math.max(least, Math.min(most, (total - spent) / shares)));
  }

  private static List<Batch> cut(int items, IntToLongFunction cost, LongUnaryOperator wantedAfter) {
    List<Batch> batches = new ArrayList<>();
    long spent = 0;
    for (int from = 0, to = 0; from < items; from = to) {
      long wanted = wantedAfter.applyAsLong(spent);
      long sum = 0;
      do {
        sum += cost.applyAsLong(to++);
      } while (to < items && sum < wanted);
      batches.add(new Batch(from, to, sum));
      spent += sum;
      Coroutine.checkpoint(to - from);
    }
    return batches;
  }
}
