package dev.troupe.actors.internal;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.FishingOutcomes;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.plan.Agenda;
import dev.troupe.actors.internal.plan.Plan;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Fault;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.Workspace;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test plays the workers, for a job that adds up what its tasks return. */
class JobRunnerTest extends WithTestKit {
  private record Add(int amount) implements Task<Integer> {
    @Override
    public Execution<Integer> start(Workspace workspace) {
      return Execution.atOnce(() -> amount);
    }
  }

  private TestProbe<WorkerCommand> worker;
  private TestProbe<Answer<Integer>> replies;

  @BeforeEach
  void makeProbes() {
    worker = kit.createTestProbe();
    replies = kit.createTestProbe();
  }

  @Test
  void aDuplicateResultCountsOnceAndSoDoTheTasksThatItLeaves() {
    start(Optional.empty(), 1, 10);
    WorkerCommand.Run first = nextRun();
    complete(first, new Add(100));
    complete(first, new Add(100));
    complete(nextRun());
    complete(nextRun());

    assertThat(resultOf(replies.receiveMessage())).isEqualTo(111);
  }

  @Test
  void aResultThatComesAfterItsTaskWasHandedOutAgainIsIgnored() {
    start(Optional.empty(), 1, 10);
    WorkerCommand.Run lost = nextRun();
    lost.replyTo().tell(new TaskEvent.Returned(lost.lease()));
    WorkerCommand.Run again = nextRun();
    complete(lost);
    complete(again);
    complete(nextRun());

    assertThat(resultOf(replies.receiveMessage())).isEqualTo(11);
  }

  @Test
  void beingReturnedDoesNotCountAgainstATask() {
    start(Optional.empty(), 7);
    for (int i = 0; i < 2 * Scheduler.MOST_THROWS; i++) {
      WorkerCommand.Run run = nextRun();
      run.replyTo().tell(new TaskEvent.Returned(run.lease()));
    }
    complete(nextRun());

    assertThat(resultOf(replies.receiveMessage())).isEqualTo(7);
  }

  @Test
  void runningOutOfMemoryIsNotTriedAgain() {
    start(Optional.empty(), 7);
    WorkerCommand.Run run = nextRun();
    run.replyTo().tell(new TaskEvent.Threw(run.lease(), Fault.of(new OutOfMemoryError())));

    assertThat(failureOf(replies.receiveMessage()).reason())
        .isEqualTo(JobFailedException.Reason.OUT_OF_MEMORY);
  }

  @Test
  void aDeadlineFailsTheJobAndStopsItsWorkers() {
    start(Optional.of(Duration.ofMillis(50)), 7);

    assertThat(failureOf(replies.receiveMessage()).reason())
        .isEqualTo(JobFailedException.Reason.TIMED_OUT);
    assertThat(
            worker.fishForMessage(
                Duration.ofMinutes(1),
                m ->
                    m instanceof WorkerCommand.Stop
                        ? FishingOutcomes.complete()
                        : FishingOutcomes.continueAndIgnore()))
        .hasSize(1);
  }

  private ActorRef<JobRunner.Message> start(Optional<Duration> timeout, int... amounts) {
    Submit<Integer> submit =
        new Submit<>(JobId.random(), null, replies.ref(), timeout, Optional.empty());
    return kit.spawn(
        JobRunner.create(
            submit,
            agenda -> sum(agenda, amounts),
            new Crew(List.of(new Crew.Hand(worker.ref(), "local", true)), true)));
  }

  private static Plan<Integer> sum(Agenda agenda, int[] amounts) {
    AtomicInteger sum = new AtomicInteger();
    Arrays.stream(amounts).forEach(amount -> agenda.issue(new Add(amount), sum::addAndGet));
    return () -> Optional.of(sum.get());
  }

  private WorkerCommand.Run nextRun() {
    return worker.expectMessageClass(WorkerCommand.Run.class);
  }

  private static void complete(WorkerCommand.Run run, Add... remaining) {
    run.replyTo()
        .tell(
            new TaskEvent.Completed(
                run.lease(),
                new Outcome<>(((Add) run.task()).amount(), List.<Task<Integer>>of(remaining)),
                1));
  }
}
