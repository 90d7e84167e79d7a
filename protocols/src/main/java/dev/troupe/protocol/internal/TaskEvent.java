package dev.troupe.protocol.internal;

/** How a lease ended. */
public sealed interface TaskEvent {
  Lease lease();

  record Completed(Lease lease, Outcome<?> outcome, long busyNanos, Traffic traffic)
      implements TaskEvent {
    public Completed(Lease lease, Outcome<?> outcome, long busyNanos) {
      this(lease, outcome, busyNanos, Traffic.NONE);
    }

    public Completed after(Traffic spent) {
      return new Completed(lease, outcome, busyNanos, spent);
    }
  }

  record Threw(Lease lease, Fault fault) implements TaskEvent {}

  /** The task was given up through no fault of its own, perhaps half done. */
  record Returned(Lease lease) implements TaskEvent {}
}
