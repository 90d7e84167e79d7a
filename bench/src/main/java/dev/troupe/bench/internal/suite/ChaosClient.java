package dev.troupe.bench.internal.suite;

import dev.troupe.Running;
import dev.troupe.Troupe;
import dev.troupe.bfs.BfsTree;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.io.Graphs;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.Communities;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.HubLabels;
import dev.troupe.job.Isomorphism;
import dev.troupe.job.Job;
import dev.troupe.job.JobStats;
import dev.troupe.job.PatternSearch;
import dev.troupe.job.Spread;
import dev.troupe.match.Comparison;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The client of {@link ChaosSuite}, which is a process of its own so that it can be paused. It runs
 * jobs of every kind on a cluster, two at a time, and prints a line for each. At the first job that
 * fails, hangs or differs from its answer in one JVM, it exits with an error.
 */
public final class ChaosClient {
  /**
   * A job, with a function that extracts the part of its result that must be the same wherever it
   * runs.
   */
  private record Case<R>(String name, Job<R> job, Function<R, Object> comparablePart) {
    Object answer(Troupe troupe) {
      return comparablePart.apply(troupe.run(job));
    }

    void check(Troupe troupe, Object expected) {
      Running<R> running = troupe.submit(job, HANG_TIMEOUT);
      if (!comparablePart.apply(running.result()).equals(expected)) {
        throw new IllegalStateException("a wrong answer to " + name);
      }
      JobStats stats = running.stats();
      System.out.printf(
          "%s: %s tasks retried, %d ms%n",
          name, stats.retriedTasks() == 0 ? "no" : "some", stats.elapsed().toMillis());
    }
  }

  static final String CONNECTED = "connected";

  private static final Duration HANG_TIMEOUT = Duration.ofMinutes(3);

  private ChaosClient() {}

  /** The arguments are the nodes' addresses, the number of jobs, and a stored graph. */
  public static void main(String[] args) throws Exception {
    try (StoredGraph stored = Graphs.open(Path.of(args[2]))) {
      List<Case<?>> cases = cases(stored);
      List<Object> expected;
      try (Troupe local = Troupe.local()) {
        expected = cases.stream().map(each -> each.answer(local)).toList();
      }
      ExecutorService submitters = Executors.newFixedThreadPool(2);
      try (Troupe troupe = Troupe.cluster(args[0])) {
        System.out.println(CONNECTED);
        List<Future<?>> checks = new ArrayList<>();
        for (int job = 0; job < Integer.parseInt(args[1]); job++) {
          int kind = job % cases.size();
          checks.add(submitters.submit(() -> cases.get(kind).check(troupe, expected.get(kind))));
        }
        for (Future<?> check : checks) {
          check.get();
        }
      } finally {
        submitters.shutdownNow();
      }
    }
  }

  private static List<Case<?>> cases(StoredGraph stored) {
    Graph skewed = Generators.kronecker(15, 16, 1);
    Graph roads = Generators.grid(60, 60);
    Graph social = Generators.holmeKim(8000, 5, 0.5, 1);
    Graph regular = Generators.regular(2000, 3, 1);
    Graph square = Generators.grid(2, 2);
    Graph dense = Generators.gnm(200, 9000, 1);
    return List.of(
        new Case<>("bfs", BreadthFirst.from(roads, 0), ChaosClient::depths),
        new Case<>("stored bfs", BreadthFirst.from(stored, 0), ChaosClient::depths),
        new Case<>("exf", ExpectedForce.of(skewed), scores -> values(scores, skewed)),
        new Case<>("labels", HubLabels.of(social).order(HubOrder.DEGREE), ChaosClient::distances),
        new Case<>(
            "sampg labels",
            HubLabels.of(Generators.grid(50, 50)).order(HubOrder.SAMPG),
            ChaosClient::distances),
        new Case<>(
            "iso", Isomorphism.of(regular, Generators.shuffle(regular, 1)), Comparison::getClass),
        new Case<>(
            "first", PatternSearch.of(Generators.complete(10), dense).first(), Optional::isPresent),
        new Case<>(
            "count",
            PatternSearch.of(Generators.grid(2, 3), Generators.gnm(5000, 50_000, 1)).count(),
            count -> count),
        new Case<>("each", PatternSearch.of(square, social).each(match -> {}), count -> count),
        new Case<>(
            "communities",
            Communities.of(skewed),
            partition ->
                IntStream.range(0, partition.vertexCount())
                    .map(partition::community)
                    .boxed()
                    .toList()),
        new Case<>("glr", GatewayLocalRank.of(social), ranks -> values(ranks, social)),
        new Case<>("spread", Spread.of(social), scores -> values(scores, social)));
  }

  private static Object depths(BfsTree tree) {
    return List.of(tree.verify(), tree.reached().map(tree::depth).boxed().toList());
  }

  private static Object values(Scores scores, Graph graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(scores::of).toList();
  }

  private static Object distances(DistanceIndex index) {
    int n = index.vertexCount();
    return List.of(
        index.entryCount(),
        IntStream.range(0, n).mapToObj(v -> index.distance(v, v * 31 % n)).toList());
  }
}
