package dev.troupe.actors.internal.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.io.Graphs;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.Submit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * One simulation run, determined by a seed. Jobs of every kind run first in a single JVM, and then
 * concurrently on a cluster whose nodes, clients and network fail. The run throws if a job hangs,
 * if its two results differ, or if any resource is leaked.
 */
final class Simulation {
  /** A summary of a run, for checking that two runs were the same. */
  record History(long endNanos, List<String> faults, long retriedTasks) {}

  private static final class Submission {
    final SimulatedJob job;
    final SimulatedCluster.Client client;
    boolean mayBeCancelled;
    int answers;
    Object outcome;

    Submission(SimulatedJob job, SimulatedCluster.Client client) {
      this.job = job;
      this.client = client;
    }
  }

  private static final Duration HANG_TIMEOUT = Duration.ofMinutes(20);
  private static final long AMPLE_MEMORY = 1 << 30;

  /** Enough for any one graph here, but not for all at once. */
  private static final long TIGHT_MEMORY = 20_000;

  private final Random random;
  private final EventLoop loop;
  private final SimulatedNetwork network;
  private final SimulatedCluster cluster;
  private final List<SimulatedCluster.Client> clients = new ArrayList<>();
  private final List<Submission> submissions = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private int faultsLeft;
  private long retriedTasks;

  private Simulation(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    loop = new EventLoop(seed);
    loop.makeCurrent();
    double lossRate = List.of(0.0, 0.002, 0.02).get(random.nextInt(3));
    network = new SimulatedNetwork(loop, Duration.ofMillis(random.nextInt(1, 40)), lossRate);
    cluster = new SimulatedCluster(loop, network, this::maybeInjectFault);
  }

  static History run(long seed, Path storedGraph, UnaryOperator<WorkerNode> nodeWrapper)
      throws IOException {
    // Start the ActorSystem now, so that its start-up events do not run on this simulation's loop.
    requireNonNull(SimulatedSystem.SYSTEM);
    Simulation simulation = new Simulation(seed);
    try (StoredGraph stored = Graphs.open(storedGraph)) {
      return simulation.run(stored, nodeWrapper);
    } catch (AssertionError e) {
      throw new AssertionError(
          "seed " + seed + " after " + simulation.faults + ": " + e.getMessage(), e);
    } finally {
      simulation.cluster.close();
    }
  }

  private History run(StoredGraph stored, UnaryOperator<WorkerNode> nodeWrapper) {
    List<SimulatedJob> jobs = SimulatedJob.ofEveryKind(random, stored);
    Map<String, Object> expected = answersOfOneJvm(jobs);
    startCluster(nodeWrapper);
    for (SimulatedJob job : jobs) {
      submit(job, pick(clients), Duration.ofMillis(random.nextInt(3000)), random.nextInt(12) == 0);
    }
    awaitAnswers();
    long end = loop.now();
    faultsLeft = 0;
    network.stopLosing();
    loop.runFor(Duration.ofSeconds(60));
    for (Submission done : submissions) {
      assertThat(done.answers).as("answers to " + done.job.name()).isEqualTo(1);
      if (!(done.mayBeCancelled && done.outcome == JobFailedException.Reason.CANCELLED)) {
        assertThat(done.outcome).as(done.job.name()).isEqualTo(expected.get(done.job.name()));
      }
    }
    assertThat(cluster.resourcesHeld()).allMatch(held -> held.startsWith("sessions"));
    clients.forEach(client -> cluster.end(client.process(), random.nextBoolean()));
    loop.runFor(Duration.ofSeconds(20));
    assertThat(cluster.resourcesHeld()).isEmpty();
    return new History(end, faults, retriedTasks);
  }

  private Map<String, Object> answersOfOneJvm(List<SimulatedJob> jobs) {
    SimulatedCluster.Client localClient =
        cluster.startClient(random.nextInt(1, 4), false, node -> node);
    jobs.forEach(job -> submit(job, localClient, Duration.ZERO, false));
    awaitAnswers();
    Map<String, Object> answers = new HashMap<>();
    for (Submission done : submissions) {
      assertThat(done.outcome).as(done.job.name()).isNotInstanceOf(Throwable.class);
      answers.put(done.job.name(), done.outcome);
    }
    submissions.clear();
    return answers;
  }

  private void startCluster(UnaryOperator<WorkerNode> nodeWrapper) {
    cluster.startNode("first:1", random.nextInt(2, 5), pick(List.of(AMPLE_MEMORY, TIGHT_MEMORY)));
    for (int more = random.nextInt(3); more > 0; more--) {
      startAnyNode("other:" + more);
    }
    for (int count = random.nextInt(1, 3); count > 0; count--) {
      clients.add(cluster.startClient(random.nextInt(1, 3), true, nodeWrapper));
    }
    cluster.setTaskFailureRate(random.nextBoolean() ? 0 : 0.03);
    faultsLeft = random.nextInt(6);
  }

  private void startAnyNode(String address) {
    long memory = pick(List.of(AMPLE_MEMORY, AMPLE_MEMORY, TIGHT_MEMORY, 700L));
    cluster.startNode(address, pick(List.of(1, 2, 3, 16)), memory);
  }

  private void submit(
      SimulatedJob job, SimulatedCluster.Client client, Duration delay, boolean cancel) {
    Submission submission = new Submission(job, client);
    submission.mayBeCancelled = cancel;
    submissions.add(submission);
    Optional<Duration> cancelAfter =
        Optional.of(Duration.ofMillis(random.nextInt(600))).filter(unused -> cancel);
    loop.after(delay, () -> start(submission, job.newRun().get(), cancelAfter));
  }

  private <R> void start(
      Submission submission, SimulatedJob.Run<R> run, Optional<Duration> cancelAfter) {
    Behavior<Answer<R>> listener =
        Behaviors.receiveMessage(
            answer -> {
              submission.outcome = outcome(answer, run);
              submission.answers++;
              return Behaviors.same();
            });
    cluster.spawn(
        listener,
        replyTo -> {
          ActorRef<Command> coordinator = submission.client.coordinator();
          Submit<R> submit = new Submit<>(run.job(), replyTo);
          coordinator.tell(submit);
          cancelAfter.ifPresent(
              delay -> loop.after(delay, () -> coordinator.tell(new Cancel(submit.id()))));
        });
  }

  private <R> Object outcome(Answer<R> answer, SimulatedJob.Run<R> run) {
    if (answer instanceof Answer.Succeeded<R> done) {
      retriedTasks += done.stats().retriedTasks();
      return run.comparablePart().apply(done.result());
    }
    JobFailedException failure = ((Answer.Failed<R>) answer).cause();
    return failure.reason() == JobFailedException.Reason.CANCELLED ? failure.reason() : failure;
  }

  private void awaitAnswers() {
    loop.runUntil(
        () -> submissions.stream().allMatch(submission -> submission.answers > 0), HANG_TIMEOUT);
    assertThat(submissions.stream().filter(open -> open.answers == 0).map(open -> open.job.name()))
        .as("jobs that hang")
        .isEmpty();
  }

  private void maybeInjectFault() {
    if (faultsLeft > 0 && loop.random("faults").nextInt(150) == 0) {
      faultsLeft--;
      loop.after(Duration.ZERO, this::injectFault);
    }
  }

  private void injectFault() {
    Duration length = Duration.ofMillis(random.nextInt(100, 25_000));
    int kind = cluster.nodes().isEmpty() ? 0 : random.nextInt(7);
    if (kind == 0) {
      faults.add("a node joins");
      startAnyNode("late:" + faults.size());
    } else if (kind <= 2) {
      SimulatedCluster.Node node = pick(cluster.nodes());
      faults.add(node.address() + (kind == 1 ? " is killed" : " leaves"));
      cluster.end(node.process(), kind == 1);
      loop.after(length, () -> cluster.startNode(node.address(), node.workers(), node.memory()));
    } else {
      String process = kind <= 4 ? pick(cluster.nodes()).process() : pick(clients).process();
      if (kind % 2 == 0) {
        faults.add(process + " is paused for " + length);
        loop.pause(process, length);
      } else {
        faults.add(process + " is cut off for " + length);
        network.cutOff(process, length);
      }
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
