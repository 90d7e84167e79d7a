package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.LoopbackNodes;
import dev.troupe.bench.internal.TimedCommand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Times jobs on a graph that no process can hold: Kronecker 20 with an edge factor of 64, in heaps
 * of half its file's size. Each is compared with the same command in a large heap, and must print
 * the same bytes.
 */
public final class SmallHeapSuite {

  private static final String LARGE_HEAP = "4g";
  private static final List<String> SCORES = List.of("exf", "pagerank");

  private final BenchContext bench;
  private final Path graph;
  private final String smallHeap;
  private final Map<String, String> firstOutputs = new HashMap<>();

  private SmallHeapSuite(BenchContext bench) throws Exception {
    this.bench = bench;
    graph = bench.generated("kronecker-20-64.tgraph", "kronecker --scale 20 --edge-factor 64");
    smallHeap = (Files.size(graph) >> 21) + "m";
  }

  public static void onOneMachine(BenchContext bench) throws Exception {
    SmallHeapSuite suite = new SmallHeapSuite(bench);
    for (String score : SCORES) {
      bench.compare(
          score + " in " + suite.smallHeap + " against " + LARGE_HEAP,
          () -> suite.time(score, suite.smallHeap),
          () -> suite.time(score, LARGE_HEAP));
    }
  }

  /** Each run gets new nodes, so that it includes sending the graph. */
  public static void onThreeNodes(BenchContext bench) throws Exception {
    SmallHeapSuite suite = new SmallHeapSuite(bench);
    for (String score : SCORES) {
      bench.compare(
          score + " on nodes, " + suite.smallHeap + " against " + LARGE_HEAP,
          () -> suite.timeOnNodes(score, suite.smallHeap),
          () -> suite.timeOnNodes(score, LARGE_HEAP));
    }
  }

  private double timeOnNodes(String score, String heap) throws Exception {
    try (LoopbackNodes nodes = new LoopbackNodes(bench, 3, 1, heap, List.of())) {
      double millis = time(score, heap, "--cluster", nodes.addresses());
      bench.report(
          "  the nodes' peaks in " + heap + ", MB",
          IntStream.range(0, 3)
              .mapToObj(node -> TimedCommand.peakMegabytes(nodes.process(node)))
              .toList());
      return millis;
    }
  }

  /** The time of the whole process, because only the large heap spends time on loading. */
  private double time(String score, String heap, Object... flags) throws Exception {
    TimedCommand.Run run = bench.job("rank", graph, "--by", score).with(flags).heap(heap).run();
    String output = Files.readString(run.out());
    if (!firstOutputs.computeIfAbsent(score, unused -> output).equals(output)) {
      throw new IllegalStateException(
          score + " in a heap of " + heap + " differs from its first run");
    }
    bench.report("  the command's peak in " + heap + ", MB", run.peakMegabytes());
    return run.millis();
  }
}
