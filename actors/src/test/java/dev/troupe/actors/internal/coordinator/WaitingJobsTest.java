package dev.troupe.actors.internal.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.actors.Coordinator;
import dev.troupe.actors.internal.OneTaskJob;
import dev.troupe.actors.internal.WithTestKit;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.Routes;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.internal.Heap;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.HubLabels;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.PatternSearch;
import dev.troupe.job.Progress;
import dev.troupe.job.ShortestPaths;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.DistanceQuery;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WaitingJobsTest extends WithTestKit {
  private static final long BUDGET = 1 << 20;
  private static final Graph EDGE = Generators.complete(2);

  private ActorRef<Command> coordinator;
  private TestProbe<Answer<String>> replies;

  @BeforeEach
  void start() {
    coordinator =
        kit.spawn(Coordinator.create(Settings.defaults().workers(1).memoryBudget(BUDGET)));
    replies = kit.createTestProbe();
  }

  @AfterEach
  void stop() {
    kit.stop(coordinator);
  }

  @Test
  void aJobThatDoesNotFitSaysSoAndStartsWhenTheOtherHasEnded() {
    JobId endless = submitEndless(BUDGET / 2 + 1);
    TestProbe<Progress> progress = kit.createTestProbe();

    coordinator.tell(
        new Submit<>(named("large", BUDGET / 2), replies.ref()).reportingTo(progress.ref()));
    coordinator.tell(new Submit<>(named("small", BUDGET / 4), replies.ref()));

    assertThat(progress.receiveMessage().phase()).isEqualTo("waiting for memory");
    assertThat(progress.receiveMessage().advice()).get().asString().contains("budget of 1 MB");
    assertThat(resultOf(replies.receiveMessage())).isEqualTo("small");
    coordinator.tell(new Cancel(endless));
    assertThat(resultOf(replies.receiveMessage())).isEqualTo("large");
    assertThat(progress.receiveMessage().advice()).isEmpty();
  }

  @Test
  void aWaitingJobCanBeCancelledAndCanRunOutOfTime() {
    submitEndless(BUDGET);
    Submit<String> cancelled = new Submit<>(named("cancelled", BUDGET), replies.ref());

    coordinator.tell(cancelled);
    coordinator.tell(new Cancel(cancelled.id()));
    coordinator.tell(new Submit<>(named("late", BUDGET), replies.ref()).within(Duration.ZERO));

    assertThat(replies.receiveSeveralMessages(2).stream().map(answer -> failureOf(answer).reason()))
        .containsExactly(JobFailedException.Reason.CANCELLED, JobFailedException.Reason.TIMED_OUT);
  }

  @Test
  void anIndexThatOutgrowsItsRoomWaitsAndBeginsAgain() {
    JobId endless = submitEndless(BUDGET / 2);
    TestProbe<Progress> progress = kit.createTestProbe();
    TestProbe<Answer<DistanceIndex>> index = kit.createTestProbe();
    Job<DistanceIndex> job =
        HubLabels.of(Generators.grid(30, 30)).order(HubOrder.DEGREE).bitParallelRoots(0);

    coordinator.tell(new Submit<>(job, index.ref()).reportingTo(progress.ref()));

    assertThat(
            Stream.generate(progress::receiveMessage)
                .map(Progress::phase)
                .takeWhile(phase -> !phase.equals("waiting for memory"))
                .toList())
        .contains("labelling");
    coordinator.tell(new Cancel(endless));
    assertThat(resultOf(index.receiveMessage()).distance(0, 899)).isEqualTo(58);
  }

  /** A job that learns only when it runs that each worker needs the whole heap. */
  private record GrowingScratch() implements PlannedJob<String> {
    @Override
    public MemoryNeed memory() {
      return MemoryNeed.of(EDGE, 0, 0);
    }

    @Override
    public Plan<String> plan(JobContext context, TaskSizes sizes) {
      context.requireMemory(memory().plus(0, (double) Heap.maxBytes()));
      return () -> Optional.of("done");
    }
  }

  @Test
  void aJobThatLosesAWorkerAsItsNeedGrowsSaysSo() {
    ActorRef<Command> withTwo = kit.spawn(Coordinator.create(Settings.defaults().workers(2)));
    TestProbe<Progress> progress = kit.createTestProbe();

    withTwo.tell(new Submit<>(new GrowingScratch(), replies.ref()).reportingTo(progress.ref()));

    assertThat(progress.receiveMessage().advice()).get().asString().contains("1 of this JVM's 2");
    assertThat(resultOf(replies.receiveMessage())).isEqualTo("done");
    kit.stop(withTwo);
  }

  @Test
  void pathsThatTurnOutToBeLongWaitForTheirMemory() {
    JobId endless = submitEndless(BUDGET / 2);
    TestProbe<Progress> progress = kit.createTestProbe();
    TestProbe<Answer<Routes>> routes = kit.createTestProbe();
    int[] ends = IntStream.range(0, 200).map(pair -> 999).toArray();

    coordinator.tell(
        new Submit<>(
                ShortestPaths.between(Generators.grid(1, 1000), new int[200], ends), routes.ref())
            .reportingTo(progress.ref()));

    assertThat(progress.receiveSeveralMessages(2))
        .extracting(Progress::phase)
        .containsExactly("preparing", "waiting for memory");
    coordinator.tell(new Cancel(endless));
    assertThat(resultOf(routes.receiveMessage()).path(199)).hasSize(1000);
  }

  @Test
  void aSinkMayWaitForAJobThatDoesNotFitBesideItsOwn() {
    try (Troupe troupe = Troupe.local(Settings.defaults().memoryBudget(1))) {
      List<Integer> depths = new ArrayList<>();

      troupe.run(
          PatternSearch.of(EDGE, EDGE)
              .unique(true)
              .each(match -> depths.add(troupe.run(BreadthFirst.from(EDGE, 0)).depth(1))));

      assertThat(depths).containsExactly(1);
    }
  }

  @Test
  void aForeignJobIsRefusedAndANullFieldNeverReachesTheCoordinator() {
    coordinator.tell(new Submit<>(new Job<String>() {}, replies.ref()));

    assertThat(failureOf(replies.receiveMessage()))
        .matches(failure -> failure.reason() == JobFailedException.Reason.BAD_INPUT)
        .hasMessageContaining("VertexJobs");
    assertThatThrownBy(() -> new Submit<>(named("a", 1), null)).hasMessage("replyTo");
    assertThatThrownBy(() -> new Submit<>(null, replies.ref())).hasMessage("job");
    assertThatThrownBy(() -> new Cancel(null)).hasMessage("id");
    assertThatThrownBy(() -> new DistanceQuery("a", "b", null)).hasMessage("replyTo");
  }

  private JobId submitEndless(long bytes) {
    LocalTask<String> endless =
        workspace -> {
          while (true) {
            Coroutine.checkpoint(1);
          }
        };
    Submit<String> submit =
        new Submit<>(new OneTaskJob<>(bytes, endless), kit.<Answer<String>>createTestProbe().ref());
    coordinator.tell(submit);

    return submit.id();
  }

  private static Job<String> named(String name, long bytes) {
    return new OneTaskJob<>(bytes, workspace -> name);
  }
}
