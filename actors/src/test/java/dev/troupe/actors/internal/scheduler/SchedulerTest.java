package dev.troupe.actors.internal.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.WithTestKit;
import dev.troupe.actors.internal.coordinator.CoordinatorActor;
import dev.troupe.internal.Heap;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.Progress;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.testing.TestGraphs;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

  private static final int BYTES_PER_WORKER = 3000;

  /** It leaves a task that adds {@code more}, unless that is 0. */
  private record Add(int amount, int more, List<BlockId<?>> requiredBlocks)
      implements Task<Integer> {
    @Override
    public Integer run(Workspace workspace) {
      return amount;
    }

    @Override
    public Optional<Task<Integer>> remainder(Integer result) {
      return more == 0 ? Optional.empty() : Optional.of(new Add(more, 0, requiredBlocks));
    }
  }

  /** A job whose graph has about this many bytes. */
  private record Sum(int bytes, int... amounts) implements PlannedJob<Integer> {
    @Override
    public MemoryNeed memory() {
      return MemoryNeed.of(TestGraphs.star(1), 0, 0).plus(0, BYTES_PER_WORKER);
    }

    /** The hundreds of an amount are left to a second task. */
    @Override
    public Plan<Integer> plan(JobContext context, TaskSizes sizes) {
      AtomicInteger sum = new AtomicInteger();
      List<BlockId<?>> blocks =
          List.of(
              context.publishGraph(new byte[bytes]),
              context.publish(new byte[BYTES_BESIDE_THE_GRAPH]));
      Arrays.stream(amounts)
          .forEach(
              amount ->
                  context.submit(
                      new Add(amount % 100, amount - amount % 100, blocks), sum::addAndGet));
      return () -> Optional.of(sum.get());
    }
  }

  /** A sum that first hands a result to a sink, which waits for the latch. */
  private record Streamed(Sum sum, CountDownLatch sinkMayReturn) implements PlannedJob<Integer> {
    @Override
    public MemoryNeed memory() {
      return sum.memory().withSink();
    }

    @Override
    public Plan<Integer> plan(JobContext context, TaskSizes sizes) {
      context.submit(
          new Add(0, 0, List.of()),
          unused -> context.deliver(Stream.of(sinkMayReturn), SchedulerTest::await));
      return sum.plan(context, sizes);
    }
  }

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
    submit(101, 10);
    WorkerCommand.Run first = node.nextRun();

    complete(first);
    complete(first);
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
    submit(new Sum(5000, 1, 10));
    complete(node.nextRun());
    complete(node.nextRun());
    assertThat(resultOf(replies.receiveMessage())).isEqualTo(11);
    assertThat(small.assigned).isEmpty();
  }

  @Test
  void aJobThatNoNodeCanHoldFailsAndNamesTheLargest() {
    start(Duration.ofMinutes(1), new FakeNode("0:1", 4, 1000), node);
    submit(new Sum(50_000, 1));
    JobFailedException failure = failureOf(replies.receiveMessage());
    assertThat(failure.reason()).isEqualTo(JobFailedException.Reason.OUT_OF_MEMORY);
    assertThat(failure).hasMessageContainingAll("a:1", "for graphs");
  }

  @Test
  void aJobThatOnlyALatelyLostNodeCanHoldWaitsForIt() throws InterruptedException {
    FakeNode small = new FakeNode("0:1", 4, 1000);
    start(Duration.ofMinutes(1), small, node);
    submit(new Sum(5000, 7));
    node.nextRun();
    TestProbe<Progress> progress = kit.createTestProbe();
    setNodes(true, small);
    submit(new Submit<>(new Sum(5000, 7), replies.ref()).reportingTo(progress.ref()));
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
  void aTaskTellsItsNodeWhatTheWholeJobNeedsThere() throws InterruptedException {
    FakeNode wide = new FakeNode("b:1", 3, 10_000);
    start(Duration.ofMinutes(1), wide);
    submit(new Sum(6000, 1));

    MemoryClaim claim = wide.assigned.take().claim();
    assertThat(claim.bytes())
        .isCloseTo(BYTES_BESIDE_THE_GRAPH + 3 * BYTES_PER_WORKER, within(100L));
    assertThat(claim.graphs())
        .singleElement()
        .matches(graph -> graph.bytes() >= 6000 && graph.bytes() < 6100);
  }

  @Test
  void aDeferredTaskGoesToAnotherNodeAndCountsAsNoRetry() throws InterruptedException {
    FakeNode other = new FakeNode("b:1", 1, 10_000);
    start(Duration.ofMinutes(1), node, other);
    submit(7);

    WorkerCommand.Run run = node.nextRun();
    run.owner().tell(new TaskEvent.Deferred(run.lease()));
    complete(other.nextRun());

    Answer.Succeeded<Integer> answer = (Answer.Succeeded<Integer>) replies.receiveMessage();
    assertThat(answer.result()).isEqualTo(7);
    assertThat(answer.stats().retriedTasks()).isZero();
  }

  @Test
  void aJobThatEveryNodeDefersSaysSoAndGoesOnWhenItIsAdmitted() throws InterruptedException {
    TestProbe<Progress> progress = kit.createTestProbe();
    submit(new Submit<>(new Sum(1, 7), replies.ref()).reportingTo(progress.ref()));

    WorkerCommand.Run run = node.nextRun();
    run.owner().tell(new TaskEvent.Deferred(run.lease()));
    assertThat(progress.receiveMessage().advice()).get().asString().contains("nodes' memory");
    assertThat(node.assigned).isEmpty();
    run.owner().tell(new TaskEvent.Admitted(run.lease()));
    assertThat(progress.receiveMessage().advice()).isEmpty();
    complete(node.nextRun());

    assertThat(resultOf(replies.receiveMessage())).isEqualTo(7);
  }

  @Test
  void aJobWhoseSinkHasStalledGivesUpTheNodesMemory() throws InterruptedException {
    CountDownLatch innerJobEnded = new CountDownLatch(1);
    submit(new Submit<>(new Streamed(new Sum(6000), innerJobEnded), replies.ref()));
    WorkerCommand.Run outer = node.nextRun();
    complete(outer);

    assertThat(node.dropped.take().job()).isEqualTo(outer.lease().job());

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
  void aJobUsesOnlyTheWorkersWhoseScratchMemoryFitsInTheNodesHeap() throws InterruptedException {
    FakeNode crowded = new FakeNode("b:1", 8, 10_000);
    crowded.heapBytes = Heap.sizeFor(BYTES_BESIDE_THE_GRAPH + 3 * BYTES_PER_WORKER);
    start(Duration.ofMinutes(1), crowded);
    submit(1, 1, 1, 1, 1, 1, 1, 1);

    Set<Integer> used = new HashSet<>();
    for (int task = 0; task < 8; task++) {
      FakeNode.Assigned assigned = crowded.assigned.take();
      used.add(assigned.worker());
      complete(assigned.run());
    }

    assertThat(resultOf(replies.receiveMessage())).isEqualTo(8);
    assertThat(used).containsExactly(0, 1);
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
                RuntimeEnvironment.REAL,
                DefaultSettings.defaults().workers(1),
                Optional.of(new CoordinatorActor.ClusterView(nodes::get, workerWait))));
  }

  private void setNodes(boolean moreExpected, WorkerNode... now) {
    nodes.set(new RemoteNodes(List.of(now), moreExpected));
    coordinator.tell(new CoordinatorActor.NodesChanged());
  }

  private void submit(int... amounts) {
    submit(new Sum(1, amounts));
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

  private static void complete(WorkerCommand.Run run) {
    run.owner().tell(new TaskEvent.Completed(run.lease(), ((Add) run.task()).amount(), 1));
  }
}
