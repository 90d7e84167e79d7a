package dev.troupe.bench.internal.suite;

import dev.troupe.Running;
import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.communities.CommunityMethod;
import dev.troupe.distance.HubOrder;
import dev.troupe.generate.Generators;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.Scores;
import dev.troupe.io.Graphs;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.Betweenness;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.Centrality;
import dev.troupe.job.Closeness;
import dev.troupe.job.Communities;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.HubLabels;
import dev.troupe.job.Isomorphism;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.MotifCensus;
import dev.troupe.job.PatternSearch;
import dev.troupe.job.Spread;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Measures how soon all workers are idle after a cancellation or a timeout, for every kind of job
 * on several graph shapes with a million vertices.
 *
 * <p>Each job gets an equal part of the suite's time on each shape. Within that time it is started
 * and stopped repeatedly, each time earlier, alternating between a cancellation and a timeout.
 * Phases that a job does not reach in that time are not measured, so each row lists the phases in
 * which the job was stopped.
 */
public final class CancelSuite {
  /** One stop of one job, and the milliseconds from then until all was idle. */
  private record Stop(String shape, String phase, boolean timeout, double millis) {}

  private static final int SCALE = 20;
  private static final int VERTICES = 1 << SCALE;
  private static final int SIDE = 1 << (SCALE / 2);
  private static final Duration SUITE_DURATION = Duration.ofSeconds(220);
  private static final long POLL_MILLIS = 2;

  /** The threads count as idle once this many polls in a row find that none has run. */
  private static final int IDLE_POLLS = 30;

  private static final long EARLIEST_STOP_NANOS = 4_000_000;

  private static final List<String> WATCHED_THREADS =
      List.of("worker-dispatcher", "troupe-coroutine", "job-dispatcher", "ForkJoinPool.commonPool");

  private CancelSuite() {}

  public static void run(BenchContext bench) throws Exception {
    Map<String, Supplier<Graph>> shapes = shapes();
    Map<String, List<Stop>> stops = new LinkedHashMap<>();
    try (Troupe troupe = BenchContext.local(bench.threads())) {
      long end = System.nanoTime() + SUITE_DURATION.toNanos();
      int shapesLeft = shapes.size();
      for (Map.Entry<String, Supplier<Graph>> shape : shapes.entrySet()) {
        long shapeEnd = System.nanoTime() + (end - System.nanoTime()) / shapesLeft--;
        Path file = bench.work().resolve("cancel-" + shape.getKey() + ".tgraph");
        if (!Files.exists(file)) {
          Graphs.write(shape.getValue().get(), file);
        }
        try (StoredGraph stored = Graphs.open(file)) {
          Map<String, Job<?>> jobs = jobs(Graphs.read(file), stored);
          int jobsLeft = jobs.size();
          for (Map.Entry<String, Job<?>> job : jobs.entrySet()) {
            long nanos = (shapeEnd - System.nanoTime()) / jobsLeft--;
            stops
                .computeIfAbsent(job.getKey(), unused -> new ArrayList<>())
                .addAll(stopRepeatedly(troupe, job.getValue(), shape.getKey(), nanos));
          }
        }
      }
      stops.forEach((job, all) -> bench.report(job, describe(all)));
      cancelWhileScoring(bench, troupe);
    }
  }

  /**
   * Waits until this JVM's job threads are idle, and returns the milliseconds until the last moment
   * at which one of them used the processor.
   */
  static double millisUntilIdle() throws InterruptedException {
    long began = System.nanoTime();
    long lastBusy = began;
    Map<Long, Long> used = cpuNanosByThread();
    // Count polls instead of time, so that a garbage collection pause is not mistaken for idleness.
    for (int idlePolls = 0; idlePolls < IDLE_POLLS; idlePolls++) {
      Thread.sleep(POLL_MILLIS);
      Map<Long, Long> now = cpuNanosByThread();
      if (!used.entrySet().containsAll(now.entrySet())) {
        lastBusy = System.nanoTime();
        idlePolls = 0;
      }
      used = now;
    }
    return (lastBusy - began) / 1e6;
  }

  private static Map<String, Supplier<Graph>> shapes() {
    Random random = new Random(1);
    Map<String, Supplier<Graph>> shapes = new LinkedHashMap<>();
    shapes.put("kronecker", () -> Generators.kronecker(SCALE, 10, 1));
    shapes.put("grid", () -> Generators.grid(SIDE, SIDE));
    shapes.put("star", () -> GrownGraphs.of(Graph.undirected(), VERTICES, 1, v -> 0));
    shapes.put("dag", () -> GrownGraphs.of(Graph.directed(), VERTICES, 4, random::nextInt));
    return shapes;
  }

  private static Map<String, Job<?>> jobs(Graph graph, StoredGraph stored) {
    int hub =
        IntStream.range(0, graph.vertexCount())
            .reduce(0, (a, b) -> graph.outDegree(b) > graph.outDegree(a) ? b : a);
    boolean weighted = graph.isWeighted();
    Map<String, Job<?>> jobs = new LinkedHashMap<>();
    jobs.put("bfs", BreadthFirst.from(graph, hub));
    jobs.put("bfs, stored", BreadthFirst.from(stored, hub));
    jobs.put("exf", ExpectedForce.of(graph));
    for (HubOrder order : EnumSet.complementOf(EnumSet.of(HubOrder.AUTO))) {
      jobs.put(
          "labels, " + order + (weighted ? ", weighted" : ""),
          HubLabels.of(graph).order(order).weighted(weighted));
    }
    jobs.put("match, first", PatternSearch.of(cycle(graph, 7), graph).induced(true).first());
    jobs.put("match, count", PatternSearch.of(cycle(graph, 5), graph).count());
    jobs.put("match, each", PatternSearch.of(cycle(graph, 4), graph).each(match -> {}));
    jobs.put("match, count of a graph in itself", PatternSearch.of(graph, graph).count());
    jobs.put("iso", Isomorphism.of(graph, graph));
    jobs.put("communities", Communities.of(graph).weighted(weighted));
    // With a partition, and more so with a radius, the phases after Louvain begin in time.
    jobs.put(
        "glr", GatewayLocalRank.of(graph).partition(Partition.evenly(graph, 1)).weighted(weighted));
    jobs.put(
        "glr, radius 1",
        GatewayLocalRank.of(graph)
            .partition(Partition.evenly(graph, 256))
            .radius(1)
            .weighted(weighted));
    jobs.put("spread", Spread.of(graph).weighted(weighted));
    jobs.put("exf, weighted", ExpectedForce.of(graph).weighted(weighted));
    jobs.put("leiden", Communities.of(graph).method(CommunityMethod.LEIDEN));
    jobs.put("core", Centrality.coreNumber(graph));
    jobs.put("pagerank", Centrality.pageRank(graph));
    jobs.put("eigenvector", Centrality.eigenvector(graph));
    jobs.put("closeness", Closeness.of(graph));
    jobs.put("betweenness", Betweenness.of(graph));
    jobs.put("motifs", MotifCensus.of(graph, 4));
    return jobs;
  }

  /** A cycle that is directed if the target is, and then has one arc the other way round. */
  private static Graph cycle(Graph target, int length) {
    GraphBuilder builder = target.isDirected() ? Graph.directed() : Graph.undirected();
    IntStream.range(1, length).forEach(v -> builder.edge("" + (v - 1), "" + v));
    return builder.edge("0", "" + (length - 1)).build();
  }

  /** Stops a job at least once, and then for as long as the time allows. */
  private static List<Stop> stopRepeatedly(Troupe troupe, Job<?> job, String shape, long nanos)
      throws InterruptedException {
    long end = System.nanoTime() + nanos;
    List<Stop> stops = new ArrayList<>();
    long delay = Math.max(EARLIEST_STOP_NANOS, nanos * 2 / 5);
    boolean timeout = false;
    do {
      long began = System.nanoTime();
      Running<?> running =
          timeout ? troupe.submit(job, Duration.ofNanos(delay)) : troupe.submit(job);
      CompletableFuture<?> ended = running.completion().toCompletableFuture();
      String phase = "starting";
      for (; !ended.isDone() && System.nanoTime() - began < delay; Thread.sleep(1)) {
        String now = running.progress().phase();
        phase = now.isEmpty() ? phase : now;
      }
      long ran = Math.min(delay, System.nanoTime() - began);
      if (!timeout) {
        running.cancel();
      }
      double late = (System.nanoTime() - began - ran) / 1e6;
      double millis = late + millisUntilIdle();
      if (wasStopped(running)) {
        stops.add(new Stop(shape, phase, timeout, millis));
      }
      timeout = !timeout;
      delay = Math.min(ran * 3 / 5, (end - System.nanoTime()) / 2);
    } while (delay >= EARLIEST_STOP_NANOS);
    return stops;
  }

  /** False if the job ended before it could be stopped. */
  private static boolean wasStopped(Running<?> running) {
    try {
      running.result();
      return false;
    } catch (JobFailedException e) {
      if (e.reason() != JobFailedException.Reason.CANCELLED
          && e.reason() != JobFailedException.Reason.TIMED_OUT) {
        throw e;
      }
      return true;
    }
  }

  private static String describe(List<Stop> stops) {
    if (stops.isEmpty()) {
      return "always ended before it could be stopped";
    }
    Stop worst = Collections.max(stops, Comparator.comparingDouble(Stop::millis));
    return "%d ms at worst (%s in phase %s, on %s); %d stops, in %s"
        .formatted(
            Math.round(worst.millis()),
            worst.timeout() ? "timeout" : "cancel",
            worst.phase(),
            worst.shape(),
            stops.size(),
            stops.stream().map(Stop::phase).distinct().toList());
  }

  private static void cancelWhileScoring(BenchContext bench, Troupe troupe) throws Exception {
    Graph graph = Graphs.read(BfsSuite.kronecker(bench));
    bench.measure(
        "from cancel until every worker is idle",
        () -> {
          Running<Scores> running = troupe.submit(ExpectedForce.of(graph));
          CompletableFuture<Scores> ended = running.completion().toCompletableFuture();
          while (!running.progress().phase().equals("scoring") && !ended.isDone()) {
            Thread.sleep(POLL_MILLIS);
          }
          Thread.sleep(500);
          running.cancel();
          return millisUntilIdle();
        });
  }

  private static Map<Long, Long> cpuNanosByThread() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Map<Long, Long> nanos = new HashMap<>();
    for (ThreadInfo info : threads.getThreadInfo(threads.getAllThreadIds())) {
      if (info != null && WATCHED_THREADS.stream().anyMatch(info.getThreadName()::contains)) {
        nanos.put(info.getThreadId(), threads.getThreadCpuTime(info.getThreadId()));
      }
    }
    if (nanos.isEmpty()) {
      throw new IllegalStateException("found no worker thread to watch");
    }
    return nanos;
  }
}
