package dev.troupe.actors.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.Dispatchers;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.WithTestKit;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.TaskBlocks;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.WorkerCommand;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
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
    public Long run(Workspace workspace) {
      starts.incrementAndGet();
      while (true) {
        slices.incrementAndGet();
        Coroutine.checkpoint(1);
      }
    }
  }

  private TestProbe<TaskEvent> events;
  private ActorRef<WorkerCommand> worker;
  private Endless endless;
  private AtomicBoolean failNextSlice;
  private BlockingQueue<Duration> sliceLengths;

  @BeforeEach
  void spawnWorker() {
    events = kit.createTestProbe();
    endless = new Endless();
    AtomicBoolean fail = new AtomicBoolean();
    failNextSlice = fail;
    BlockingQueue<Duration> lengths = new LinkedBlockingQueue<>();
    sliceLengths = lengths;
    RuntimeEnvironment environment =
        new RuntimeEnvironment() {
          @Override
          public TimeSlice newSlice(Duration length) {
            lengths.add(length);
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
    TaskLease later = run(job, 1, workspace -> 0L);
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

  @Test
  void onlySoManyTasksHoldAThreadAndTheNextStartsWhenOneEnds() {
    List<JobId> jobs = Stream.generate(JobId::random).limit(WorkerActor.MOST_THREADS).toList();
    jobs.forEach(job -> run(job, 0, endless));
    TaskLease waiting = run(JobId.random(), 0, workspace -> 7L);

    TaskLease brief = run(JobId.random(), 0, LocalTask.of(1, workspace -> 0L));
    assertThat(events.expectMessageClass(TaskEvent.Completed.class).lease()).isEqualTo(brief);
    worker.tell(new StopTasks(jobs.get(0), 0, events.ref()));
    assertThat(events.expectMessageClass(TaskEvent.Completed.class).lease()).isEqualTo(waiting);
  }

  @Test
  void blockedCodeOfUsersLeavesTheThreadsOfOurOwnTasksFree() {
    record UserTask(LocalTask<Long> work) implements LocalTask<Long> {
      @Override
      public Long run(Workspace workspace) {
        return work.run(workspace);
      }

      @Override
      public boolean runsUserCode() {
        return true;
      }
    }
    IntStream.rangeClosed(0, WorkerActor.MOST_THREADS)
        .forEach(job -> run(JobId.random(), 0, new UserTask(endless)));

    assertThat(stillRuns()).isTrue();
    assertThat(endless.starts).hasValue(WorkerActor.MOST_THREADS);
  }

  @Test
  void slicesAreShortAfterAnotherJobsTaskHasEndedAndThenGrowAgain() throws InterruptedException {
    run(JobId.random(), 0, endless);
    assertThat(sliceLengths.take()).isEqualTo(WorkerActor.LONGEST_SLICE);

    run(JobId.random(), 0, LocalTask.of(1, workspace -> 0L));

    List<Long> millis = new ArrayList<>();
    while (millis.size() < 6) {
      Duration length = sliceLengths.take();
      if (!millis.isEmpty() || !length.equals(WorkerActor.LONGEST_SLICE)) {
        millis.add(length.toMillis());
      }
    }
    assertThat(millis).containsExactly(1L, 2L, 4L, 8L, 16L, 20L);
  }

  /** Whether the endless task gets a slice between some short jobs. */
  private boolean stillRuns() {
    return Stream.generate(this::slicesSoFar).limit(5).distinct().count() > 1;
  }

  private Object slicesSoFar() {
    run(JobId.random(), 0, workspace -> endless.slices.get());
    return events.expectMessageClass(TaskEvent.Completed.class).result();
  }

  private TaskLease run(JobId job, int epoch, LocalTask<Long> task) {
    TaskLease lease = new TaskLease(job, epoch, 0);
    worker.tell(new WorkerCommand.Run(lease, task, new TaskBlocks(Map.of()), events.ref()));
    return lease;
  }
}
