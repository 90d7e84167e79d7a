package dev.troupe.actors.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.Dispatchers;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.WithTestKit;
import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.TaskBlocks;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WorkerActorTest extends WithTestKit {
  /** Counts its starts and slices, and never ends. */
  private static final class Endless implements LocalTask<Long> {
    final AtomicLong starts = new AtomicLong();
    final AtomicLong slices = new AtomicLong();

    @Override
    public Execution<Long> start(Workspace workspace) {
      starts.incrementAndGet();
      return slice -> {
        slices.incrementAndGet();
        return Optional.empty();
      };
    }
  }

  private TestProbe<TaskEvent> events;
  private ActorRef<WorkerCommand> worker;
  private Endless endless;
  private AtomicBoolean failNextSlice;

  @BeforeEach
  void spawnWorker() {
    events = kit.createTestProbe();
    endless = new Endless();
    AtomicBoolean fail = new AtomicBoolean();
    failNextSlice = fail;
    RuntimeEnvironment environment =
        new RuntimeEnvironment() {
          @Override
          public TimeSlice newSlice() {
            if (fail.getAndSet(false)) {
              throw new IllegalStateException("the worker itself fails");
            }
            return TimeSlice.ofWork(1);
          }
        };
    worker = kit.spawn(WorkerActor.create(environment), Dispatchers.WORKER);
  }

  @AfterEach
  void stopWorker() {
    kit.stop(worker);
  }

  @Test
  void anEndlessJobDoesNotStarveAShortOne() {
    run(JobId.random(), 0, endless);
    assertThat(stillRuns()).isTrue();
  }

  @Test
  void aStoppedJobGetsNoFurtherSlice() {
    JobId job = run(JobId.random(), 3, endless).job();
    worker.tell(new StopTasks(job, 3, events.ref()));
    assertThat(stillRuns()).isFalse();
  }

  @Test
  void aStopOfAnEarlierEpochOrFromAnotherOwnerEndsNothing() {
    JobId job = run(JobId.random(), 3, endless).job();
    worker.tell(new StopTasks(job, 2, events.ref()));
    worker.tell(new StopTasks(job, 3, kit.<TaskEvent>createTestProbe().ref()));
    assertThat(stillRuns()).isTrue();
  }

  @Test
  void aTaskOfALaterEpochEndsThoseBeforeIt() {
    JobId job = run(JobId.random(), 0, endless).job();
    TaskLease later = run(job, 1, workspace -> Execution.atOnce(() -> 0L));
    assertThat(events.expectMessageClass(TaskEvent.Completed.class).lease()).isEqualTo(later);
    assertThat(stillRuns()).isFalse();
  }

  @Test
  void aTaskThatThrowsEvenAnErrorDisturbsNoOtherJob() {
    run(JobId.random(), 0, endless);
    run(
        JobId.random(),
        0,
        workspace -> {
          throw new OutOfMemoryError();
        });
    assertThat(events.expectMessageClass(TaskEvent.Threw.class).fault().reason())
        .isEqualTo(JobFailedException.Reason.OUT_OF_MEMORY);
    assertThat(stillRuns()).isTrue();
    assertThat(endless.starts).hasValue(1);
  }

  @Test
  void aWorkerThatFailsItselfHandsBackItsTasksAndIsRestarted() {
    TaskLease lease = run(JobId.random(), 0, endless);
    failNextSlice.set(true);
    events.expectMessage(new TaskEvent.Returned(lease));
    assertThat(stillRuns()).isFalse();
  }

  /** Whether the endless task gets a slice between some short jobs. */
  private boolean stillRuns() {
    return Stream.generate(this::slicesSoFar).limit(5).distinct().count() > 1;
  }

  private Object slicesSoFar() {
    run(JobId.random(), 0, workspace -> Execution.atOnce(endless.slices::get));
    return events.expectMessageClass(TaskEvent.Completed.class).outcome().result();
  }

  private TaskLease run(JobId job, int epoch, LocalTask<Long> task) {
    TaskLease lease = new TaskLease(job, epoch, 0);
    worker.tell(new WorkerCommand.Run(lease, task, TaskBlocks.NONE, events.ref()));
    return lease;
  }
}
