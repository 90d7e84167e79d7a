package dev.troupe.internal.slicing;

/**
 * Adds up small amounts of work, and calls {@link Coroutine#checkpoint} once in some thousands of
 * steps. A call costs an addition and a comparison, so a hot loop can make one for every row.
 */
public final class WorkMeter {
  /** The steps, of about one arc each, from one checkpoint to the next. */
  public static final int STEPS_PER_CHECKPOINT = 1 << 12;

  private long pending;

  public void add(long work) {
    pending += work;
    if (pending >= STEPS_PER_CHECKPOINT) {
      Coroutine.checkpoint(pending);
      pending = 0;
    }
  }
}
