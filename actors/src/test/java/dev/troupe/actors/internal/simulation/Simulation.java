package dev.troupe.actors.internal.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.io.Graphs;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.Progress;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * One simulation run, determined by a seed. Jobs of every kind run first in a single JVM, and then
 * concurrently on a cluster whose nodes, clients and network fail. The run throws if a job hangs,
 * if its two results differ, or if any resource is leaked.
 */
final class Simulation {
  /**
   * A summary of a run, for checking that two runs were the same.
   *
   * @param waitedFor what some job has said that it was waiting for: the "client" or the "nodes"
   */
  record History(long endNanos, List<String> faults, long retriedTasks, Set<String> waitedFor) {}

  /** What may happen to a node in the middle of another's fetch. */
  enum PeerFault {
    PEER_DIES,
    PEER_STALLS,
    PEER_SENDS_DAMAGE
  }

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
  private final boolean peersAreCutOff;
  private int faultsLeft;
  private int peerFaultsLeft;
  private long retriedTasks;
  private final Set<String> waitedFor = new HashSet<>();
  private ActorRef<Progress> progressListener;

  private Simulation(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    loop = new EventLoop(seed);
    loop.makeCurrent();
    double lossRate = List.of(0.0, 0.002, 0.02).get(random.nextInt(3));
    network = new SimulatedNetwork(loop, Duration.ofMillis(random.nextInt(1, 40)), lossRate);
    cluster =
        new SimulatedCluster(
            loop, network, SimulatedCluster.Grain.TINY, this::maybeInjectFault, this::sendToPeer);
    peersAreCutOff = random.nextInt(10) == 0;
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
    cluster.spawn(
        Behaviors.receiveMessage(this::noteWait), listener -> progressListener = listener);
    List<SimulatedJob> jobs = SimulatedJob.ofEveryKind(random, stored);
    Map<String, Object> expected = answersOfOneJvm(jobs);
    startCluster(nodeWrapper);
    for (SimulatedJob job : jobs) {
      submit(job, pick(clients), Duration.ofMillis(random.nextInt(3000)), random.nextInt(12) == 0);
    }
    awaitAnswers();
    long end = loop.now();
    faultsLeft = 0;
    peerFaultsLeft = 0;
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
    return new History(end, faults, retriedTasks, waitedFor);
  }

  private Map<String, Object> answersOfOneJvm(List<SimulatedJob> jobs) {
    SimulatedCluster.Client localClient =
        cluster.startClient(clientSettings(3), false, node -> node);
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
      clients.add(cluster.startClient(clientSettings(2), true, nodeWrapper));
    }
    cluster.setTaskFailureRate(random.nextBoolean() ? 0 : 0.03);
    faultsLeft = random.nextInt(6);
    peerFaultsLeft = random.nextInt(4);
  }

  /** The budget has room for all jobs at once, for a few, or for one. */
  private DefaultSettings clientSettings(int mostWorkers) {
    return DefaultSettings.defaults()
        .workers(random.nextInt(1, mostWorkers + 1))
        .memoryBudget(pick(List.of(AMPLE_MEMORY, AMPLE_MEMORY, 200_000L, 1L)));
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
          Submit<R> submit = new Submit<>(run.job(), replyTo).reportingTo(progressListener);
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

  private Behavior<Progress> noteWait(Progress progress) {
    progress
        .advice()
        .filter(advice -> advice.contains("waiting for another"))
        .ifPresent(advice -> waitedFor.add(advice.contains("nodes'") ? "nodes" : "client"));
    return Behaviors.same();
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

  /** A peer may fail at any chunk of a piece. In some runs no node can reach another at all. */
  private Optional<WireMessage.PieceChunk> sendToPeer(String sender, WireMessage.PieceChunk chunk) {
    if (peersAreCutOff) {
      return Optional.empty();
    } else if (peerFaultsLeft == 0 || loop.random("peer faults").nextInt(40) > 0) {
      return Optional.of(chunk);
    }
    peerFaultsLeft--;
    PeerFault fault = pick(List.of(PeerFault.values()));
    faults.add(fault.toString());
    Duration length = Duration.ofMillis(random.nextInt(100, 25_000));
    if (fault == PeerFault.PEER_SENDS_DAMAGE) {
      byte[] bytes = chunk.bytes().clone();
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
      return Optional.of(new WireMessage.PieceChunk(chunk.key(), chunk.offset(), bytes));
    } else if (fault == PeerFault.PEER_STALLS) {
      loop.pause(sender, length);
    } else {
      cluster.nodes().stream()
          .filter(node -> node.process().equals(sender))
          .findAny()
          .ifPresent(node -> restart(node, true, length));
    }
    return Optional.empty();
  }

  private void restart(SimulatedCluster.Node node, boolean killed, Duration after) {
    cluster.end(node.process(), killed);
    loop.after(after, () -> cluster.startNode(node.address(), node.workers(), node.memory()));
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
      restart(node, kind == 1, length);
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
