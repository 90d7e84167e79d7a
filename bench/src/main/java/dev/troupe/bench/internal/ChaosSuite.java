package dev.troupe.bench.internal;

import dev.troupe.Running;
import dev.troupe.Troupe;
import dev.troupe.bfs.BfsTree;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.internal.Background;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.JobStats;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

/**
 * Fifty jobs on three nodes that are killed, stopped and paused at random, with the real settings.
 */
final class ChaosSuite {
  private static final int JOBS = 50;
  private static final Duration HANG = Duration.ofMinutes(3);

  private enum Blow {
    KILL,
    TERM,
    SHORT_PAUSE,
    LONG_PAUSE
  }

  private final Random random = new Random(1);
  private final Map<Blow, DoubleArrayList> secondsToRejoin = new EnumMap<>(Blow.class);
  private volatile boolean over;

  private ChaosSuite() {}

  static void run(Lab lab) throws Exception {
    new ChaosSuite().survive(lab);
  }

  private void survive(Lab lab) throws Exception {
    Graph graph = Generators.kronecker(17, 16, 1);
    Graph roads = Generators.grid(200, 200);
    double[] expected;
    try (Troupe alone = Troupe.local()) {
      expected =
          IntStream.range(0, graph.vertexCount())
              .mapToDouble(alone.run(ExpectedForce.of(graph))::of)
              .toArray();
    }
    List<JobStats> runs = new ArrayList<>();
    try (Nodes nodes = new Nodes(lab, 3);
        Troupe troupe = Troupe.cluster(nodes.addresses())) {
      FutureTask<Boolean> saboteur = new FutureTask<>(() -> strike(nodes));
      Background.run(saboteur);
      for (int i = 0; i < JOBS / 2; i++) {
        Running<Scores> scores = troupe.submit(ExpectedForce.of(graph), HANG);
        boolean right =
            Arrays.equals(
                expected,
                IntStream.range(0, expected.length).mapToDouble(scores.result()::of).toArray());
        Running<BfsTree> search = troupe.submit(BreadthFirst.from(roads, i), HANG);
        if (!right || search.result().verify().isPresent()) {
          throw new IllegalStateException("a wrong answer in round " + i);
        }
        runs.addAll(List.of(scores.stats(), search.stats()));
      }
      over = true;
      saboteur.get();
    }
    for (boolean hit : new boolean[] {false, true}) {
      double[] seconds =
          runs.stream()
              .filter(run -> (run.retriedTasks() > 0) == hit)
              .mapToDouble(run -> ClusterSuite.millis(run) / 1000)
              .toArray();
      lab.report(
          seconds.length + " right jobs that lost " + (hit ? "some" : "no") + " tasks, s",
          seconds.length == 0 ? "" : Spread.of(seconds));
    }
    secondsToRejoin.forEach(
        (blow, seconds) ->
            lab.report(
                seconds.size() + " times " + blow + ", s until all are up",
                Spread.of(seconds.toDoubleArray())));
  }

  private boolean strike(Nodes nodes) throws Exception {
    List<Blow> blows = new ArrayList<>();
    while (!over) {
      if (blows.isEmpty()) {
        blows.addAll(List.of(Blow.values()));
        Collections.shuffle(blows, random);
      }
      Thread.sleep(random.nextInt(2000));
      int node = random.nextInt(3);
      Blow blow = blows.remove(0);
      if (blow == Blow.KILL || blow == Blow.TERM) {
        nodes.signal(node, blow.name());
        nodes.start(node);
      } else {
        nodes.signal(node, "STOP");
        Thread.sleep(blow == Blow.SHORT_PAUSE ? 7000 : 20_000);
        nodes.signal(node, "CONT");
      }
      long began = System.nanoTime();
      nodes.awaitAll();
      secondsToRejoin
          .computeIfAbsent(blow, unused -> new DoubleArrayList())
          .add((System.nanoTime() - began) / 1e9);
    }
    return true;
  }
}
