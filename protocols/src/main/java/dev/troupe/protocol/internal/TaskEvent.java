package dev.troupe.protocol.internal;

/** How a lease ended. */
public sealed interface TaskEvent {
  Lease lease();

  record Completed(Lease lease, Outcome<?> outcome, long busyNanos) implements TaskEvent {}

  record Threw(Lease lease, Fault fault) implements TaskEvent {}

  /** The task was given up through no fault of its own, perhaps half done. */
  record Returned(Lease lease) implements TaskEvent {}
}
