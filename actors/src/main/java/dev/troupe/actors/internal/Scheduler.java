package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.JobStats;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Lease;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.Traffic;
import dev.troupe.protocol.internal.WorkerCommand;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One job's waiting tasks and open leases.
 *
 * <p>A worker gets a further task whenever it has answered for one. An answer counts only if its
 * lease is still open, which disposes of duplicates and latecomers alike. A live worker's lease
 * never expires, because a local task may be writing to the job's arrays.
 */
final class Scheduler {
  static final int MOST_THROWS = 3;

  /** A worker holds a second task, so that it need not wait for the answer to its first. */
  private static final int DEPTH = 2;

  private record Leased(Backlog.Entry<?> entry, Seat seat) {}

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
  private final Shelf shelf = new Shelf(job);
  private final Backlog backlog;
  private final Map<Lease, Leased> leases = new HashMap<>();

  /** Of all who ever worked on the job, and of those who still can. */
  private final Map<Crew.Hand, Seat> everSeated = new LinkedHashMap<>();

  private List<Seat> seats = List.of();
  private Crew crew;
  private long leasesGiven;
  private long retries;
  private Traffic traffic = Traffic.NONE;

  Scheduler(Crew crew, ActorRef<TaskEvent> replyTo) {
    this.crew = crew;
    this.replyTo = replyTo;
    backlog = new Backlog(crew.sharesMemory());
    setCrew(crew);
  }

  /** Seats the newcomers, and takes back the tasks of those who are gone. */
  void setCrew(Crew now) {
    crew = now;
    seats = now.hands().stream().map(hand -> everSeated.computeIfAbsent(hand, Seat::new)).toList();
    List.copyOf(leases.entrySet()).stream()
        .filter(lease -> !seats.contains(lease.getValue().seat()))
        .forEach(lease -> accept(new TaskEvent.Returned(lease.getKey())));
    backlog.setNodes(now.hands().stream().filter(hand -> !hand.local()).toList());
  }

  Crew crew() {
    return crew;
  }

  Shelf shelf() {
    return shelf;
  }

  <T> void add(Task<T> task, Consumer<T> fold) {
    backlog.add(new Backlog.Entry<>(task, fold, 0), false);
  }

  void retire(BlockId<?> id) {
    shelf.remove(id);
    seats.stream()
        .filter(seat -> !seat.hand.local())
        .forEach(seat -> seat.hand.ref().tell(new WorkerCommand.Forget(job, id)));
  }

  boolean isIdle() {
    return leases.isEmpty() && backlog.isEmpty();
  }

  void dispatch() {
    backlog.splitFor(
        (int)
            seats.stream()
                .filter(seat -> seat.open == 0 && seat.hand.local() == crew.sharesMemory())
                .count());
    for (int depth = 0; depth < DEPTH; depth++) {
      for (Seat seat : seats) {
        if (seat.open == depth) {
          backlog.takeFor(seat.hand).ifPresent(entry -> lend(entry, seat));
        }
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
      traffic = traffic.plus(completed.traffic());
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
    backlog.clear();
    leases.clear();
    for (Seat seat : seats) {
      seat.open = 0;
      seat.hand.ref().tell(new WorkerCommand.Stop(job));
    }
  }

  JobStats stats(PhaseClock clock) {
    List<JobStats.Worker> workers =
        everSeated.values().stream()
            .filter(seat -> seat.hand.local() == crew.sharesMemory())
            .map(
                seat ->
                    new JobStats.Worker(
                        seat.hand.node(), seat.tasks, Duration.ofNanos(seat.busyNanos)))
            .toList();
    return new JobStats(
        clock.elapsed(), clock.phases(), workers, retries, traffic.bytes(), traffic.messages());
  }

  private void lend(Backlog.Entry<?> entry, Seat seat) {
    Lease lease = new Lease(job, leasesGiven++);
    leases.put(lease, new Leased(entry, seat));
    seat.open++;
    seat.hand
        .ref()
        .tell(new WorkerCommand.Run(lease, entry.task(), shelf.neededBy(entry.task()), replyTo));
  }

  private <T> void complete(Backlog.Entry<T> entry, Outcome<?> answer) {
    @SuppressWarnings("unchecked") // The lease ties the outcome to this very task.
    Outcome<T> outcome = (Outcome<T>) answer;
    // What remains inherits the throws, or a retry that starts over could fail further on for ever.
    outcome
        .remaining()
        .forEach(
            task -> backlog.add(new Backlog.Entry<>(task, entry.fold(), entry.thrown()), true));

    entry.fold().accept(outcome.result());
  }

  private void requeue(Backlog.Entry<?> entry) {
    retries++;
    backlog.add(entry, true);
  }
}
