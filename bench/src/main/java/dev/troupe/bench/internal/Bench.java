package dev.troupe.bench.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.bench.internal.study.BfsStudy;
import dev.troupe.bench.internal.study.ExfStudy;
import dev.troupe.bench.internal.study.GlrScalingStudy;
import dev.troupe.bench.internal.study.LabelsStudy;
import dev.troupe.bench.internal.study.Vf2Study;
import dev.troupe.bench.internal.suite.BfsSuite;
import dev.troupe.bench.internal.suite.CancelSuite;
import dev.troupe.bench.internal.suite.ChaosSuite;
import dev.troupe.bench.internal.suite.ChoiceSuite;
import dev.troupe.bench.internal.suite.ClusterSuite;
import dev.troupe.bench.internal.suite.CommunitiesSuite;
import dev.troupe.bench.internal.suite.CountingSuite;
import dev.troupe.bench.internal.suite.ExfSuite;
import dev.troupe.bench.internal.suite.GlrSuite;
import dev.troupe.bench.internal.suite.IndexSuite;
import dev.troupe.bench.internal.suite.MappedIndexSuite;
import dev.troupe.bench.internal.suite.MatchSuite;
import dev.troupe.bench.internal.suite.NotebookSuite;
import dev.troupe.bench.internal.suite.RankSuite;
import dev.troupe.bench.internal.suite.RoadSuite;
import dev.troupe.bench.internal.suite.RuntimeSuite;
import dev.troupe.bench.internal.suite.SmallHeapSuite;
import dev.troupe.bench.internal.suite.VertexCodeSuite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code bench/run} command, which runs the benchmark suites. A peer is another implementation
 * that Troupe is timed against.
 */
@Command(
    name = "bench/run",
    mixinStandardHelpOptions = true,
    description = "Times Troupe beside each peer that is present, in alternating rounds.")
public final class Bench implements Callable<Integer> {
  /** Some measurements that belong together. */
  @FunctionalInterface
  interface Suite {
    void run(BenchContext bench) throws Exception;
  }

  private static final Map<String, Suite> SUITES = new LinkedHashMap<>();

  static {
    SUITES.put("bfs", BfsSuite::search);
    SUITES.put("load", BfsSuite::loadAndSearch);
    SUITES.put("start", BfsSuite::start);
    SUITES.put("exf", ExfSuite::run);
    SUITES.put("index", IndexSuite::compareWithPll);
    SUITES.put("roads", RoadSuite::run);
    SUITES.put("sampg", IndexSuite::sampg);
    SUITES.put("iso", MatchSuite::iso);
    SUITES.put("match", MatchSuite::match);
    SUITES.put("counts", CountingSuite::counts);
    SUITES.put("cfi", CountingSuite::cfi);
    SUITES.put("match-bounds", MatchSuite::bounds);
    SUITES.put("glr", GlrSuite::run);
    SUITES.put("communities", CommunitiesSuite::run);
    SUITES.put("centralities", RankSuite::centralities);
    SUITES.put("seeds", ChoiceSuite::seeds);
    SUITES.put("immunize", ChoiceSuite::immunize);
    SUITES.put("immunize-large", ChoiceSuite::largeBudgets);
    SUITES.put("two-hops", VertexCodeSuite::twoHops);
    SUITES.put("pagerank", VertexCodeSuite::pageRank);
    SUITES.put("report", RankSuite::reports);
    SUITES.put("notebook", NotebookSuite::run);
    SUITES.put("runtime", RuntimeSuite::run);
    SUITES.put("cancel", CancelSuite::run);
    SUITES.put("scale", RuntimeSuite::scale);
    SUITES.put("cluster", ClusterSuite::overhead);
    SUITES.put("cluster-start", ClusterSuite::tinyCommand);
    SUITES.put("node-memory", ClusterSuite::memory);
    SUITES.put("small-heap", SmallHeapSuite::onOneMachine);
    SUITES.put("small-nodes", SmallHeapSuite::onThreeNodes);
    SUITES.put("mapped-index", MappedIndexSuite::run);
    SUITES.put("chaos", ChaosSuite::run);
    SUITES.put("study-bfs", BfsStudy::run);
    SUITES.put("study-exf", ExfStudy::run);
    SUITES.put("study-labels", LabelsStudy::run);
    SUITES.put("study-glr", GlrScalingStudy::run);
    SUITES.put("study-vf2", Vf2Study::run);
  }

  @Parameters(paramLabel = "SUITE", description = "Which to run; all by default.")
  private List<String> suites = List.of();

  @Option(
      names = "--peer",
      paramLabel = "NAME=PATH",
      description = "A peer's binary; docs/performance.md lists the names.")
  private Map<String, Path> peers = Map.of();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "A folder under which the public graphs lie.")
  private @Nullable Path data;

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Where generated graphs and results go.")
  private Path work = BenchContext.ROOT.resolve("bench/work");

  @Option(names = "--rounds", description = "Rounds per comparison (default: ${DEFAULT-VALUE}).")
  private int rounds = 5;

  @Option(
      names = "--threads",
      description = "Workers, and the peers' threads (default: ${DEFAULT-VALUE}).")
  private int threads = 2;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Bench()).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    if (!SUITES.keySet().containsAll(suites)) {
      System.err.println("the suites are " + SUITES.keySet());
      return 2;
    }
    BenchContext bench =
        new BenchContext(
            Files.createDirectories(work), Optional.ofNullable(data), peers, rounds, threads);
    for (String name : suites.isEmpty() ? SUITES.keySet() : suites) {
      System.out.println("== " + name);
      requireNonNull(SUITES.get(name)).run(bench);
    }
    return 0;
  }
}
