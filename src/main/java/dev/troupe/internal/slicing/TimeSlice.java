package dev.troupe.internal.slicing;

import java.time.Duration;

/** How long a kernel may compute before it must let its worker read the mailbox. */
public final class TimeSlice {
  private static final long WORK_BETWEEN_CLOCK_CHECKS = 1 << 15;

  private final long endNanos;
  private final boolean timed;
  private long workUntilClockCheck;
  private boolean over;

  private TimeSlice(boolean timed, long endNanos, long work) {
    this.timed = timed;
    this.endNanos = endNanos;
    this.workUntilClockCheck = work;
  }

  public static TimeSlice of(Duration length) {
    return new TimeSlice(true, System.nanoTime() + length.toNanos(), WORK_BETWEEN_CLOCK_CHECKS);
  }

  /** A slice that ends at the same step on every run. */
  public static TimeSlice ofWork(long work) {
    return new TimeSlice(false, 0, work);
  }

  public static TimeSlice endless() {
    return ofWork(Long.MAX_VALUE);
  }

  /** Whether the slice ends by the clock. */
  boolean isTimed() {
    return timed;
  }

  /** What is left of a slice that ends by the clock. It is negative once the time has passed. */
  long nanosLeft() {
    return endNanos - System.nanoTime();
  }

  /** Counts work, in steps of about one arc, and says whether the slice is over. */
  public boolean spend(long work) {
    workUntilClockCheck -= work;
    if (workUntilClockCheck <= 0) {
      workUntilClockCheck = WORK_BETWEEN_CLOCK_CHECKS;
      over |= !timed || System.nanoTime() - endNanos >= 0;
      HeapReserve.ensure();
    }
    return over;
  }
}
