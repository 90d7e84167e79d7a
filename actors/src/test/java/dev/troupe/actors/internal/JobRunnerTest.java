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
    WorkerCommand.Run other = nextRun();
    lost.replyTo().tell(new TaskEvent.Returned(lost.lease()));
    WorkerCommand.Run again = nextRun();
    complete(lost);
    complete(again);
    complete(other);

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

  @Test
  void aLostNodesTasksGoToANewcomerAndItsLateResultsAreIgnored() {
    TestProbe<WorkerCommand> lost = kit.createTestProbe();
    ActorRef<JobRunner.Message> runner =
        start(cluster(Duration.ofMinutes(1), lost), Optional.empty(), 1, 10);
    WorkerCommand.Run late = lost.expectMessageClass(WorkerCommand.Run.class);
    runner.tell(new JobRunner.CrewChanged(cluster(Duration.ofMinutes(1))));
    runner.tell(new JobRunner.CrewChanged(cluster(Duration.ofMinutes(1), worker)));
    WorkerCommand.Run first = nextRun();
    complete(late);
    complete(first);
    complete(nextRun());

    Answer.Succeeded<Integer> answer = (Answer.Succeeded<Integer>) replies.receiveMessage();
    assertThat(answer.result()).isEqualTo(11);
    assertThat(answer.stats().retriedTasks()).isEqualTo(2);
  }

  @Test
  void withNoWorkerLeftAJobFailsAfterItsWait() {
    start(cluster(Duration.ofMillis(50), worker), Optional.empty(), 1)
        .tell(new JobRunner.CrewChanged(cluster(Duration.ofMillis(50))));

    assertThat(failureOf(replies.receiveMessage()).reason())
        .isEqualTo(JobFailedException.Reason.NO_WORKERS);
  }

  private static Crew cluster(Duration patience) {
    return new Crew(List.of(), Optional.of(patience));
  }

  private static Crew cluster(Duration patience, TestProbe<WorkerCommand> node) {
    return cluster(patience)
        .withRemote(List.of(Crew.Hand.remote(node.ref(), node.ref().path().name(), 1000)));
  }

  private ActorRef<JobRunner.Message> start(Optional<Duration> timeout, int... amounts) {
    return start(
        new Crew(List.of(Crew.Hand.local(worker.ref())), Optional.empty()), timeout, amounts);
  }

  private ActorRef<JobRunner.Message> start(Crew crew, Optional<Duration> timeout, int... amounts) {
    Submit<Integer> submit =
        new Submit<>(JobId.random(), null, replies.ref(), timeout, Optional.empty());
    return kit.spawn(JobRunner.create(submit, agenda -> sum(agenda, amounts), crew));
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
