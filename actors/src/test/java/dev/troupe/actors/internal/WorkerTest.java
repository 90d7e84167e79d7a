package dev.troupe.actors.internal;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.Blocks;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Lease;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WorkerTest extends WithTestKit {
  private final AtomicLong endlessSlices = new AtomicLong();
  private final Task<Long> endless =
      workspace ->
          slice -> Optional.of(Outcome.of(endlessSlices.incrementAndGet())).filter(never -> false);
  private final Task<Long> quick = workspace -> Execution.atOnce(endlessSlices::get);
  private TestProbe<TaskEvent> events;
  private ActorRef<WorkerCommand> worker;

  @BeforeEach
  void spawnWorker() {
    events = kit.createTestProbe();
    worker = kit.spawn(Worker.create(), Worker.DISPATCHER);
  }

  @AfterEach
  void stopWorker() {
    kit.stop(worker);
  }

  @Test
  void anEndlessJobDoesNotStarveAShortOne() {
    run(endless);
    Lease shortJob = run(quick);

    assertThat(events.expectMessageClass(TaskEvent.Completed.class).lease()).isEqualTo(shortJob);
  }

  @Test
  void aStoppedJobGetsNoFurtherSlice() {
    worker.tell(new WorkerCommand.Stop(run(endless).job()));

    assertThat(Stream.generate(this::slicesSoFar).limit(5).distinct()).hasSize(1);
  }

  @Test
  void anErrorRestartsTheWorkerWhichHandsBackItsOtherTasks() {
    Lease bystander = run(endless);
    run(
        workspace -> {
          throw new OutOfMemoryError();
        });

    assertThat(events.expectMessageClass(TaskEvent.Threw.class).fault().reason())
        .isEqualTo(JobFailedException.Reason.OUT_OF_MEMORY);
    events.expectMessage(new TaskEvent.Returned(bystander));
    assertThat(slicesSoFar()).isEqualTo(endlessSlices.get());
  }

  private Object slicesSoFar() {
    run(quick);
    return events.expectMessageClass(TaskEvent.Completed.class).outcome().result();
  }

  private Lease run(Task<Long> task) {
    Lease lease = new Lease(JobId.random(), 0);
    worker.tell(new WorkerCommand.Run(lease, task, Blocks.NONE, events.ref()));
    return lease;
  }
}
