package dev.troupe.protocol.internal;

/** How a lease ended. */
public sealed interface TaskEvent {
  TaskLease lease();

  record Completed(TaskLease lease, TaskOutcome<?> outcome, long busyNanos, NetworkTraffic traffic)
      implements TaskEvent {
    public Completed(TaskLease lease, TaskOutcome<?> outcome, long busyNanos) {
      this(lease, outcome, busyNanos, NetworkTraffic.NONE);
    }

    public Completed after(NetworkTraffic spent) {
      return new Completed(lease, outcome, busyNanos, spent);
    }
  }

  record Threw(TaskLease lease, FailureReport fault) implements TaskEvent {}

  /** The task was given up through no fault of its own, perhaps half done. */
  record Returned(TaskLease lease) implements TaskEvent {}
}
