package dev.troupe.actors.internal.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.WithTestKit;
import dev.troupe.actors.internal.coordinator.CoordinatorActor;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Plan;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.Progress;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskOutcome;
import dev.troupe.protocol.internal.WorkerCommand;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test plays the nodes, for jobs that add up what their tasks return. */
class SchedulerTest extends WithTestKit {
  /** More than any node here has for graphs, which must keep no job from it. */
  private static final int BYTES_BESIDE_THE_GRAPH = 20_000;

  private record Add(int amount) implements Task<Integer> {}

  /** A job whose graph has this name and about this many bytes. */
  private record Sum(String graph, int bytes, int... amounts) implements Job<Integer> {}

  /** A sum that first hands a result to a sink, which waits for the latch. */
  private record Streamed(Sum sum, CountDownLatch sinkMayReturn) implements Job<Integer> {}

  private static final RuntimeEnvironment SUMS =
      new RuntimeEnvironment() {
        @Override
        @SuppressWarnings("unchecked") // Every job here is a sum.
        public <R> Plan<R> plan(Job<R> job, JobContext context) {
          Sum spec = job instanceof Streamed streamed ? streamed.sum() : (Sum) job;
          AtomicInteger sum = new AtomicInteger();
          context.publish(spec.graph(), new byte[spec.bytes()]);
          context.publish(new byte[BYTES_BESIDE_THE_GRAPH]);
          if (job instanceof Streamed streamed) {
            context.submit(
                new Add(0),
                unused ->
                    context.deliver(Stream.of(streamed.sinkMayReturn()), SchedulerTest::await));
          }
          Arrays.stream(spec.amounts())
              .forEach(amount -> context.submit(new Add(amount), sum::addAndGet));
          Plan<Integer> plan = () -> Optional.of(sum.get());
          return (Plan<R>) plan;
        }
      };

  private FakeNode node;
  private TestProbe<Answer<Integer>> replies;
  private ActorRef<CoordinatorActor.Message> coordinator;
  private AtomicReference<RemoteNodes> nodes;

  @BeforeEach
  void startWithOneNode() {
    node = new FakeNode("a:1", 1, 10_000);
    replies = kit.createTestProbe();
    start(Duration.ofMinutes(1), node);
  }

  @Test
  void aDuplicateResultCountsOnceAndSoDoTheTasksThatItLeaves() throws InterruptedException {
    submit(1, 10);
    WorkerCommand.Run first = node.nextRun();
    complete(first, new Add(100));
    complete(first, new Add(100));
    complete(node.nextRun());
    complete(node.nextRun());
    assertThat(resultOf(replies.receiveMessage())).isEqualTo(111);
  }

  @Test
  void aResultThatComesAfterItsTaskWasHandedOutAgainIsIgnored() throws InterruptedException {
    submit(1, 10);
    WorkerCommand.Run lost = node.nextRun();
    WorkerCommand.Run other = node.nextRun();
    handBack(lost);
    WorkerCommand.Run again = node.nextRun();
    complete(lost);
    complete(again);
    complete(other);
    assertThat(resultOf(replies.receiveMessage())).isEqualTo(11);
  }

  @Test
  void beingHandedBackDoesNotCountAsAThrow() throws InterruptedException {
    submit(7);
    for (int i = 0; i < 2 * Scheduler.MOST_ATTEMPTS; i++) {
      handBack(node.nextRun());
    }
    complete(node.nextRun());
    assertThat(resultOf(replies.receiveMessage())).isEqualTo(7);
  }

  @Test
  void aTaskThatIsAlwaysLostFailsItsJobInTheEnd() throws InterruptedException {
    submit(7);
    for (int i = 0; i < Scheduler.MOST_LOSSES; i++) {
      handBack(node.nextRun());
    }
    assertThat(failureOf(replies.receiveMessage())).hasMessageContainingAll("lost", "a:1");
  }

  @Test
  void serialJobsGoToTheWorkersWithTheLeastToDo() throws InterruptedException {
    FakeNode wide = new FakeNode("b:1", 3, 10_000);
    start(Duration.ofMinutes(1), wide);
    IntStream.range(0, 3).forEach(this::submit);
    List<FakeNode.Assigned> tasks =
        List.of(wide.assigned.take(), wide.assigned.take(), wide.assigned.take());
    assertThat(tasks).extracting(FakeNode.Assigned::worker).containsExactly(0, 1, 2);
    complete(tasks.get(1).run());
    replies.receiveMessage();
    submit(4);
    assertThat(wide.assigned.take().worker()).isEqualTo(1);
  }

  @Test
  void aNodeTooSmallForTheGraphIsExcluded() throws InterruptedException {
    FakeNode small = new FakeNode("0:1", 4, 1000);
    start(Duration.ofMinutes(1), small, node);
    submit(new Sum("g", 5000, 1, 10));
    complete(node.nextRun());
    complete(node.nextRun());
    assertThat(resultOf(replies.receiveMessage())).isEqualTo(11);
    assertThat(small.assigned).isEmpty();
  }

  @Test
  void aJobThatNoNodeCanHoldFailsAndNamesTheLargest() {
    start(Duration.ofMinutes(1), new FakeNode("0:1", 4, 1000), node);
    submit(new Sum("g", 50_000, 1));
    JobFailedException failure = failureOf(replies.receiveMessage());
    assertThat(failure.reason()).isEqualTo(JobFailedException.Reason.OUT_OF_MEMORY);
    assertThat(failure).hasMessageContainingAll("a:1", "for graphs");
  }

  @Test
  void aJobThatOnlyALatelyLostNodeCanHoldWaitsForIt() throws InterruptedException {
    FakeNode small = new FakeNode("0:1", 4, 1000);
    start(Duration.ofMinutes(1), small, node);
    submit(new Sum("g", 5000, 7));
    node.nextRun();
    TestProbe<Progress> progress = kit.createTestProbe();
    setNodes(true, small);
    submit(new Submit<>(new Sum("g", 5000, 7), replies.ref()).reportingTo(progress.ref()));
    assertThat(progress.receiveMessage().advice()).get().asString().contains("waiting");
    FakeNode back = new FakeNode("a:1", 1, 10_000);
    setNodes(false, small, back);
    complete(back.nextRun());
    complete(back.nextRun());
    assertThat(replies.receiveSeveralMessages(2)).allMatch(answer -> resultOf(answer) == 7);
  }

  @Test
  void aNodeThatRunsOutOfMemoryIsExcludedAndTheJobFailsWithTheLast() throws InterruptedException {
    FakeNode other = new FakeNode("b:1", 1, 10_000);
    start(Duration.ofMinutes(1), node, other);
    submit(7);
    for (FakeNode full : List.of(node, other)) {
      WorkerCommand.Run run = full.nextRun();
      run.owner().tell(new TaskEvent.Threw(run.lease(), FailureReport.of(new OutOfMemoryError())));
      assertThat(full.dropped.take().job()).isEqualTo(run.lease().job());
    }
    assertThat(failureOf(replies.receiveMessage()).reason())
        .isEqualTo(JobFailedException.Reason.OUT_OF_MEMORY);
  }

  @Test
  void graphsThatFitOnlyOneAtATimeTakeTurnsAndOneGraphIsShared() throws InterruptedException {
    submit(new Sum("g", 6000, 1));
    submit(new Sum("h", 6000, 2));
    submit(new Sum("g", 6000, 3));
    List<WorkerCommand.Run> sharing = List.of(node.nextRun(), node.nextRun());
    assertThat(sharing).extracting(run -> ((Add) run.task()).amount()).containsExactly(1, 3);
    sharing.forEach(SchedulerTest::complete);
    complete(node.nextRun());
    assertThat(replies.receiveSeveralMessages(3).stream().map(WithTestKit::resultOf))
        .containsExactly(1, 3, 2);
  }

  @Test
  void aJobWhoseSinkWaitsForAnotherJobGivesUpItsMemory() throws InterruptedException {
    CountDownLatch innerJobEnded = new CountDownLatch(1);
    submit(new Submit<>(new Streamed(new Sum("g", 6000), innerJobEnded), replies.ref()));
    WorkerCommand.Run outer = node.nextRun();
    submit(new Sum("h", 6000, 2));
    complete(outer);

    assertThat(node.dropped.take().job()).isEqualTo(outer.lease().job());
    complete(node.nextRun());
    assertThat(resultOf(replies.receiveMessage())).isEqualTo(2);
    innerJobEnded.countDown();
    assertThat(resultOf(replies.receiveMessage())).isZero();
  }

  @Test
  void aLostNodesTasksGoToANewcomerAndItsLateResultsAreIgnored() throws InterruptedException {
    submit(1, 10);
    WorkerCommand.Run late = node.nextRun();
    FakeNode newcomer = new FakeNode("b:1", 1, 10_000);
    setNodes(true);
    setNodes(false, newcomer);
    WorkerCommand.Run first = newcomer.nextRun();
    complete(late);
    complete(first);
    complete(newcomer.nextRun());
    Answer.Succeeded<Integer> answer = (Answer.Succeeded<Integer>) replies.receiveMessage();
    assertThat(answer.result()).isEqualTo(11);
    assertThat(answer.stats().retriedTasks()).isEqualTo(2);
  }

  @Test
  void withNoWorkerLeftAJobFailsAfterItsWait() throws InterruptedException {
    start(Duration.ofMillis(50), node);
    submit(1);
    node.nextRun();
    setNodes(true);
    assertThat(failureOf(replies.receiveMessage()).reason())
        .isEqualTo(JobFailedException.Reason.NO_WORKERS);
  }

  private void start(Duration workerWait, WorkerNode... first) {
    nodes = new AtomicReference<>(new RemoteNodes(List.of(first), false));
    coordinator =
        kit.spawn(
            CoordinatorActor.create(
                SUMS, 1, Optional.of(new CoordinatorActor.ClusterView(nodes::get, workerWait))));
  }

  private void setNodes(boolean moreExpected, WorkerNode... now) {
    nodes.set(new RemoteNodes(List.of(now), moreExpected));
    coordinator.tell(new CoordinatorActor.NodesChanged());
  }

  private void submit(int... amounts) {
    submit(new Sum("g", 1, amounts));
  }

  private void submit(Sum job) {
    submit(new Submit<>(job, replies.ref()));
  }

  private void submit(Submit<Integer> submit) {
    coordinator.tell(new CoordinatorActor.Request(submit));
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void handBack(WorkerCommand.Run run) {
    run.owner().tell(new TaskEvent.Returned(run.lease()));
  }

  private static void complete(WorkerCommand.Run run, Add... remaining) {
    TaskOutcome<Integer> outcome =
        new TaskOutcome<>(((Add) run.task()).amount(), List.of(remaining));
    run.owner().tell(new TaskEvent.Completed(run.lease(), outcome, 1));
  }
}
