package dev.troupe.bench.internal.suite;

import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bench.internal.TimedCommand;
import dev.troupe.graph.ArcCursor;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.io.Graphs;
import dev.troupe.job.Centrality;
import dev.troupe.job.Job;
import dev.troupe.job.VertexJobs;
import dev.troupe.vertex.VertexFunction;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Times the two ways to write an algorithm of one's own. */
public final class VertexCodeSuite {
  private static final int TRIALS = 12;

  /** The number of other vertices within two hops. */
  public record TwoHops() implements VertexFunction {
    @Override
    public IntToDoubleFunction forWorker(Graph graph) {
      int[] lastSeenBy = new int[graph.vertexCount()];
      Arrays.fill(lastSeenBy, -1);
      ArcCursor first = graph.cursor();
      ArcCursor second = graph.cursor();
      return vertex -> {
        lastSeenBy[vertex] = vertex;
        int count = 0;
        for (first.out(vertex); first.next(); ) {
          count += visit(first.neighbour(), vertex, lastSeenBy);
          for (second.out(first.neighbour()); second.next(); ) {
            count += visit(second.neighbour(), vertex, lastSeenBy);
          }
        }
        return count;
      };
    }
  }

  private VertexCodeSuite() {}

  /**
   * Compares a vertex function with the same loop in a parallel stream: by cursor, and on plain
   * arrays.
   */
  public static void twoHops(BenchContext bench) throws Exception {
    for (Graph graph : bench.graphs("email-Enron").values()) {
      ForkJoinPool pool = new ForkJoinPool(bench.threads());
      try (Troupe troupe = BenchContext.local(bench.threads())) {
        Job<Scores> job = VertexJobs.function(graph, new TwoHops());
        double[] expected =
            IntStream.range(0, graph.vertexCount()).mapToDouble(troupe.run(job)::of).toArray();
        int[][] rows =
            IntStream.range(0, graph.vertexCount())
                .mapToObj(v -> graph.outNeighbours(v).toArray())
                .toArray(int[][]::new);
        BenchContext.Measure ours = () -> warmMillis(() -> troupe.run(job));
        bench.compare(
            "two hops in Enron, against a stream",
            ours,
            () -> streamMillis(pool, () -> new TwoHops().forWorker(graph), expected));
        bench.compare(
            "  and against a stream on plain arrays",
            ours,
            () -> streamMillis(pool, () -> twoHopsIn(rows), expected));
      } finally {
        pool.shutdown();
      }
    }
  }

  /** Times PageRank beside GAP's, and on the configured workers against one. */
  public static void pageRank(BenchContext bench) throws Exception {
    Optional<Path> gap = bench.peer("gap-pr");
    if (gap.isPresent()) {
      Path graph = BfsSuite.kronecker(bench);
      TimedCommand theirs =
          bench
              .program(gap.get())
              .with("-sf", bench.plainEdgeList(graph, "kronecker-20"))
              .with("-t", "1e-9", "-i", 200, "-n", 3);
      bench.compareWarmAndCold(
          "PageRank, Kronecker 20",
          bench.job("rank", graph, "--by", "pagerank", "--top", 1),
          5,
          () ->
              1000 * MedianAndRange.meanAfterWarmUp(theirs.run().numbers("Trial Time:\\s*(\\S+)")));
    }
    Job<Scores> job = Centrality.pageRank(Graphs.read(BfsSuite.kronecker(bench)));
    try (Troupe all = BenchContext.local(bench.threads());
        Troupe one = BenchContext.local(1)) {
      all.run(job);
      bench.compare(
          "PageRank, Kronecker 20, against one worker",
          () -> BenchContext.millis(all.submit(job).stats().elapsed()),
          () -> BenchContext.millis(one.submit(job).stats().elapsed()));
    }
  }

  private static IntToDoubleFunction twoHopsIn(int[][] rows) {
    int[] lastSeenBy = new int[rows.length];
    Arrays.fill(lastSeenBy, -1);
    return vertex -> {
      lastSeenBy[vertex] = vertex;
      int count = 0;
      for (int neighbour : rows[vertex]) {
        count += visit(neighbour, vertex, lastSeenBy);
        for (int further : rows[neighbour]) {
          count += visit(further, vertex, lastSeenBy);
        }
      }
      return count;
    };
  }

  private static int visit(int other, int vertex, int[] lastSeenBy) {
    int isNew = lastSeenBy[other] == vertex ? 0 : 1;
    lastSeenBy[other] = vertex;
    return isNew;
  }

  private static double streamMillis(
      ForkJoinPool pool, Supplier<IntToDoubleFunction> forThread, double[] expected)
      throws Exception {
    return warmMillis(
        () -> {
          Map<Thread, IntToDoubleFunction> functions = new ConcurrentHashMap<>();
          double[] counts =
              pool.submit(
                      () ->
                          IntStream.range(0, expected.length)
                              .parallel()
                              .mapToDouble(
                                  v ->
                                      functions
                                          .computeIfAbsent(
                                              Thread.currentThread(), thread -> forThread.get())
                                          .applyAsDouble(v))
                              .toArray())
                  .get();
          if (!Arrays.equals(counts, expected)) {
            throw new IllegalStateException("the stream and the job disagree");
          }
          return counts;
        });
  }

  private static double warmMillis(Callable<?> work) throws Exception {
    double[] times = new double[TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      long began = System.nanoTime();
      work.call();
      times[trial] = (System.nanoTime() - began) / 1e6;
    }
    return MedianAndRange.meanAfterWarmUp(times);
  }
}
