package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.JobStats;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.Lease;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.WorkerCommand;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One job's waiting tasks and open leases.
 *
 * <p>A worker gets its next task when it has answered for the last. An answer counts only if its
 * lease is still open, which disposes of duplicates and latecomers alike. A live worker's lease
 * never expires, because a local task may be writing to the job's arrays.
 */
final class Scheduler {
  static final int MOST_THROWS = 3;

  private record Entry<T>(Task<T> task, Consumer<T> fold, int thrown) {
    Entry<T> again(int moreThrows) {
      return new Entry<>(task.retry(), fold, thrown + moreThrows);
    }
  }

  private record Leased(Entry<?> entry, Seat seat) {}

  /** A worker's part in this job. */
  private static final class Seat {
    final Crew.Hand hand;
    int open;
    long tasks;
    long busyNanos;

    Seat(Crew.Hand hand) {
      this.hand = hand;
    }
  }

  /** The workers' name for the job, which a submitter cannot reuse as it can its own. */
  private final JobId job = JobId.random();

  private final ActorRef<TaskEvent> replyTo;
  private final Crew crew;
  private final Shelf shelf = new Shelf(job);
  private final List<Seat> seats;
  private final Deque<Entry<?>> waiting = new ArrayDeque<>();
  private final Map<Lease, Leased> leases = new HashMap<>();
  private long leasesGiven;
  private long retries;

  Scheduler(Crew crew, ActorRef<TaskEvent> replyTo) {
    this.crew = crew;
    this.replyTo = replyTo;
    seats = crew.hands().stream().map(Seat::new).toList();
  }

  Crew crew() {
    return crew;
  }

  Shelf shelf() {
    return shelf;
  }

  <T> void add(Task<T> task, Consumer<T> fold) {
    waiting.addLast(new Entry<>(task, fold, 0));
  }

  boolean isIdle() {
    return waiting.isEmpty() && leases.isEmpty();
  }

  void dispatch() {
    for (Seat seat : seats) {
      if (seat.open == 0 && !waiting.isEmpty()) {
        lend(waiting.removeFirst(), seat);
      }
    }
  }

  /** Throws {@link JobFailedException} if the event ends the job. */
  void accept(TaskEvent event) {
    Leased leased = leases.remove(event.lease());
    if (leased == null) {
      return;
    }
    leased.seat().open--;
    if (event instanceof TaskEvent.Completed completed) {
      leased.seat().tasks++;
      leased.seat().busyNanos += completed.busyNanos();
      complete(leased.entry(), completed.outcome());
    } else if (event instanceof TaskEvent.Threw threw) {
      String place = leased.seat().hand.local() ? "" : leased.seat().hand.node() + ": ";
      if (!threw.fault().mayPass()) {
        throw threw.fault().toException(place);
      }
      if (leased.entry().thrown() + 1 == MOST_THROWS) {
        throw threw.fault().toException("a task failed " + MOST_THROWS + " times: " + place);
      }
      requeue(leased.entry().again(1));
    } else {
      requeue(leased.entry().again(0));
    }
  }

  /** Drops all tasks, and tells the workers to. */
  void abandon() {
    waiting.clear();
    leases.clear();
    for (Seat seat : seats) {
      seat.open = 0;
      seat.hand.ref().tell(new WorkerCommand.Stop(job));
    }
  }

  long retries() {
    return retries;
  }

  List<JobStats.Worker> workerStats() {
    return seats.stream()
        .map(
            seat ->
                new JobStats.Worker(seat.hand.node(), seat.tasks, Duration.ofNanos(seat.busyNanos)))
        .toList();
  }

  private void lend(Entry<?> entry, Seat seat) {
    Lease lease = new Lease(job, leasesGiven++);
    leases.put(lease, new Leased(entry, seat));
    seat.open++;
    seat.hand
        .ref()
        .tell(new WorkerCommand.Run(lease, entry.task(), shelf.neededBy(entry.task()), replyTo));
  }

  private <T> void complete(Entry<T> entry, Outcome<?> answer) {
    @SuppressWarnings("unchecked") // The lease ties the outcome to this very task.
    Outcome<T> outcome = (Outcome<T>) answer;
    outcome.remaining().forEach(task -> waiting.addFirst(new Entry<>(task, entry.fold(), 0)));
    dispatch(); // The worker need not wait for the fold.
    entry.fold().accept(outcome.result());
  }

  private void requeue(Entry<?> entry) {
    retries++;
    waiting.addFirst(entry);
  }
}
