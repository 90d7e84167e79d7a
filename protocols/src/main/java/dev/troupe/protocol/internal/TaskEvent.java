package dev.troupe.protocol.internal;

/** What a coordinator hears of a lease. Each event but {@link Admitted} ends it. */
public sealed interface TaskEvent {
  TaskLease lease();

  record Completed(TaskLease lease, Object result, long busyNanos, NetworkTraffic traffic)
      implements TaskEvent {
    public Completed(TaskLease lease, Object result, long busyNanos) {
      this(lease, result, busyNanos, NetworkTraffic.NONE);
    }

    public Completed after(NetworkTraffic spent) {
      return new Completed(lease, result, busyNanos, spent);
    }
  }

  record Threw(TaskLease lease, FailureReport fault) implements TaskEvent {}

  /** The task was given up through no fault of its own, perhaps half done. */
  record Returned(TaskLease lease) implements TaskEvent {}

  /** The node has not started the task, because the job must wait for the node's memory. */
  record Deferred(TaskLease lease) implements TaskEvent {}

  /** The node that deferred this lease now has memory for its job. */
  record Admitted(TaskLease lease) implements TaskEvent {}
}
