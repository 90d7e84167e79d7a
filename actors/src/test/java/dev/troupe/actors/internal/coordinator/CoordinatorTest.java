package dev.troupe.actors.internal.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.FishingOutcomes;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AskPattern;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.Settings;
import dev.troupe.actors.Coordinator;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.OneTaskJob;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.WithTestKit;
import dev.troupe.actors.internal.worker.FailingWorkers;
import dev.troupe.actors.internal.worker.WorkerActor;
import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.io.Graphs;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.CollectionSearch;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.Progress;
import dev.troupe.job.internal.bfs.FrontierChunkTask;
import dev.troupe.job.internal.bfs.SequentialLevelsTask;
import dev.troupe.job.internal.exf.ExpectedForceTask;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CoordinatorTest extends WithTestKit {
  private final Graph graph = Generators.kronecker(14, 16, 1);
  private final int source =
      IntStream.range(0, 1 << 14).filter(v -> graph.outDegree(v) > 9).findFirst().orElseThrow();

  @Test
  void runsInTheHostsOwnSystemAndAnswersAnAsk() {
    ActorRef<Command> coordinator = kit.spawn(Coordinator.create(Settings.defaults()));

    Answer<BfsTree> answer =
        AskPattern.<Command, Answer<BfsTree>>ask(
                coordinator,
                replyTo -> new Submit<>(BreadthFirst.from(graph, source), replyTo),
                Duration.ofMinutes(1),
                kit.scheduler())
            .toCompletableFuture()
            .join();

    assertThat(TestGraphs.depths(resultOf(answer), graph)).isEqualTo(Oracles.depths(graph, source));
  }

  @ParameterizedTest
  @EnumSource(BfsDirection.class)
  void aWorkerThatThrowsInTheMiddleOfALevelChangesNoDepth(BfsDirection direction) {
    ActorRef<Command> coordinator =
        withFailingTasks(
            task ->
                (task instanceof FrontierChunkTask chunk && !chunk.retried())
                    || (task instanceof SequentialLevelsTask run && !run.retried()));

    Answer.Succeeded<BfsTree> answer =
        (Answer.Succeeded<BfsTree>)
            ask(coordinator, BreadthFirst.from(graph, source).direction(direction));

    assertThat(answer.stats().retriedTasks()).isGreaterThan(3);
    assertThat(TestGraphs.depths(answer.result(), graph)).isEqualTo(Oracles.depths(graph, source));
    assertThat(answer.result().verify()).isEmpty();
  }

  @Test
  void aWorkerThatThrowsInTheMiddleOfABatchChangesNoBit() {
    Set<Task<?>> seen = ConcurrentHashMap.newKeySet();

    Scores withRetries = resultOf(ask(withFailingTasks(seen::add), ExpectedForce.of(graph)));

    assertThat(seen).filteredOn(ExpectedForceTask.class::isInstance).hasSizeGreaterThan(3);
    assertThat(TestGraphs.values(withRetries, graph))
        .isEqualTo(
            TestGraphs.values(
                resultOf(ask(withFailingTasks(task -> false), ExpectedForce.of(graph))), graph));
  }

  @Test
  void aTaskThatAlwaysThrowsFailsItsJobWithTheCauseAndTheNextJobRuns() {
    ActorRef<Command> coordinator = withFailingTasks(ExpectedForceTask.class::isInstance);

    assertThat(failureOf(ask(coordinator, ExpectedForce.of(graph))))
        .hasMessageContainingAll("3 times", "sabotage");
    assertThat(resultOf(ask(coordinator, BreadthFirst.from(graph, source))).verify()).isEmpty();
  }

  @Test
  void aCancelledJobIsAnsweredAndSoIsOneWhoseCoordinatorStops() {
    TestProbe<WorkerCommand> worker = kit.createTestProbe();
    ActorRef<Command> coordinator =
        withWorkers(1, Behaviors.monitor(WorkerCommand.class, worker.ref(), Behaviors.ignore()));
    TestProbe<Answer<Scores>> replies = kit.createTestProbe();
    Submit<Scores> first = new Submit<>(ExpectedForce.of(graph), replies.ref());
    coordinator.tell(first);
    WorkerCommand.Run run = worker.expectMessageClass(WorkerCommand.Run.class);

    coordinator.tell(new Cancel(first.id()));

    worker.expectMessage(new StopTasks(run.lease().job(), 0, run.owner()));
    assertThat(failureOf(replies.receiveMessage()).reason())
        .isEqualTo(JobFailedException.Reason.CANCELLED);

    coordinator.tell(new Submit<>(ExpectedForce.of(graph), replies.ref()));
    worker.expectMessageClass(WorkerCommand.Run.class);
    kit.stop(coordinator);

    assertThat(failureOf(replies.receiveMessage())).hasMessageContaining("stopped");
  }

  @Test
  void aDeadlineEndsEvenAPreparationThatWouldNeverEnd() throws InterruptedException {
    Semaphore starts = new Semaphore(0);
    Semaphore ends = new Semaphore(0);
    LocalTask<Boolean> endless =
        workspace -> {
          starts.release();
          try {
            while (true) {
              Coroutine.checkpoint(1);
            }
          } finally {
            ends.release();
          }
        };
    TestProbe<Answer<Boolean>> replies = kit.createTestProbe();
    kit.spawn(Coordinator.create(Settings.defaults().workers(1)))
        .tell(
            new Submit<>(new OneTaskJob<>(1, endless), replies.ref())
                .within(Duration.ofMillis(50)));
    assertThat(failureOf(replies.receiveMessage()).reason())
        .isEqualTo(JobFailedException.Reason.TIMED_OUT);
    starts.acquire();
    ends.acquire();
  }

  @Test
  void aJobEndsOnlyWhenItsSinkHasTakenWhatTheLastRoundDelivered() {
    Job<Integer> refused =
        CollectionSearch.of(Generators.complete(2), List.of(Generators.complete(3)))
            .count(
                (count, target) -> {
                  throw new IllegalStateException("no room for " + count);
                });

    assertThat(failureOf(ask(withFailingTasks(task -> false), refused)))
        .hasStackTraceContaining("no room for 6");
  }

  @Test
  void aWorkerThatEndsFailsTheJobsUnderWayAndTheNextGetsANewOne() {
    AtomicInteger spawned = new AtomicInteger();
    ActorRef<Command> coordinator =
        withWorkers(
            1,
            Behaviors.setup(
                context ->
                    spawned.incrementAndGet() == 1
                        ? Behaviors.receiveMessage(first -> Behaviors.stopped())
                        : WorkerActor.create(RuntimeEnvironment.REAL)));
    assertThat(failureOf(ask(coordinator, ExpectedForce.of(graph))).reason())
        .isEqualTo(JobFailedException.Reason.CRASHED);
    assertThat(resultOf(ask(coordinator, BreadthFirst.from(graph, source))).verify()).isEmpty();
  }

  @Test
  void aLocalSearchReadsEachRangeOfAStoredGraphOnce(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("grid.tgraph");
    Graphs.write(Generators.grid(200, 200), file);
    try (StoredGraph stored = Graphs.open(file)) {
      Queue<Object> rangesRead = new ConcurrentLinkedQueue<>();
      RangeReadableGraph counting =
          (RangeReadableGraph)
              Proxy.newProxyInstance(
                  RangeReadableGraph.class.getClassLoader(),
                  new Class<?>[] {RangeReadableGraph.class},
                  (proxy, method, arguments) -> {
                    if (method.getName().equals("rows")) {
                      rangesRead.add(List.of(arguments));
                    }
                    return method.invoke(stored, arguments);
                  });
      BfsTree tree = resultOf(ask(withFailingTasks(task -> false), BreadthFirst.from(counting, 0)));
      assertThat(tree.depth(39_999)).isEqualTo(398);
      assertThat(rangesRead).hasSizeGreaterThan(10).doesNotHaveDuplicates();
    }
  }

  @Test
  void aListenerHearsEachPhaseBegin() {
    TestProbe<Answer<Scores>> replies = kit.createTestProbe();
    TestProbe<Progress> listener = kit.createTestProbe();

    withFailingTasks(task -> false)
        .tell(new Submit<>(ExpectedForce.of(graph), replies.ref()).reportingTo(listener.ref()));

    assertThat(listener.receiveMessage().phase()).isEqualTo("ordering");
    listener.fishForMessage(
        Duration.ofSeconds(30),
        progress ->
            progress.phase().equals("scoring")
                ? FishingOutcomes.complete()
                : FishingOutcomes.continueAndIgnore());
    assertThat(replies.receiveMessage()).isInstanceOf(Answer.Succeeded.class);
  }

  private ActorRef<Command> withFailingTasks(Predicate<Task<?>> shouldFail) {
    return withWorkers(
        2, FailingWorkers.worker(RuntimeEnvironment.REAL, run -> shouldFail.test(run.task())));
  }

  private ActorRef<Command> withWorkers(int count, Behavior<WorkerCommand> worker) {
    RuntimeEnvironment environment =
        new RuntimeEnvironment() {
          @Override
          public Behavior<WorkerCommand> worker() {
            return worker;
          }
        };
    return kit.spawn(
        CoordinatorProxy.create(
            environment, DefaultSettings.defaults().workers(count), Optional.empty()));
  }

  private <R> Answer<R> ask(ActorRef<Command> coordinator, Job<R> job) {
    TestProbe<Answer<R>> replies = kit.createTestProbe();
    coordinator.tell(new Submit<>(job, replies.ref()));
    return replies.receiveMessage();
  }
}
