package dev.troupe.bench.internal.suite;

import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.TimedCommand;
import dev.troupe.graph.Graph;
import dev.troupe.io.Graphs;
import dev.troupe.io.ReadOptions;
import dev.troupe.job.Spread;
import dev.troupe.spread.Estimate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares the choice of seeds and of vertices to immunize with that of three peers, in time and in
 * the outbreaks that follow. Troupe simulates the peers' seeds, so both sides have one judge.
 */
public final class ChoiceSuite {
  private static final int TRIALS = 8;
  private static final int SEEDS = 50;
  private static final int DOSES = 20;
  private static final int CASES = 10;
  private static final int JUDGING_RUNS = 5000;

  private ChoiceSuite() {}

  public static void seeds(BenchContext bench) throws Exception {
    Optional<Path> pacIm = bench.peer("pac-im");
    Optional<Path> enron = bench.dataset("email-Enron");
    if (pacIm.isPresent() && enron.isPresent()) {
      compareWithPacIm(bench, pacIm.get(), enron.get());
    }
    Optional<Path> subsim = bench.peer("subsim");
    Optional<Path> slashdot = bench.dataset("soc-Slashdot");
    if (subsim.isPresent() && slashdot.isPresent()) {
      compareWithSubsim(bench, subsim.get(), slashdot.get());
    }
  }

  /** GreedyReplace draws the cases itself, and reads and writes beside its working folder. */
  public static void immunize(BenchContext bench) throws Exception {
    Optional<Path> peer = bench.peer("greedy-replace");
    Optional<Path> file = bench.dataset("email-Eu-core");
    if (peer.isEmpty() || file.isEmpty()) {
      return;
    }
    Graph graph = Graphs.read(file.get(), ReadOptions.defaults().directed(true));
    writeArcs(graph, Files.createDirectories(bench.work().resolve("data")).resolve("arcs"));
    Path results = Files.createDirectories(bench.work().resolve("results"));
    TimedCommand theirs =
        bench
            .program("sh")
            .with(
                "-c",
                "cd \"$1\" && echo arcs 0 0 $2 $3 | \"$0\" && cat GR-IC-TR-arcs",
                peer.get().toAbsolutePath(),
                results,
                CASES,
                DOSES);
    TimedCommand.Run first = theirs.run();
    double theirOutbreak = first.numbers("\t(\\S+)\t")[0];
    Path cases =
        Files.write(
            bench.work().resolve("cases.txt"),
            verticesAfter("source:", first).mapToObj(graph::name).toList());
    TimedCommand ours =
        bench
            .job("immunize", file.get(), "--directed", "--cases", cases)
            .with("--budget", DOSES, "--beta", 0.02);
    bench.compareWarmAndCold(
        DOSES + " doses around " + CASES + " cases, email-Eu-core",
        ours,
        TRIALS,
        () -> 1000 * theirs.run().numbers("\t\\S+\t(\\S+)")[0]);
    bench.report(
        "  outbreak",
        "%.2f against %.2f".formatted(ours.stats().get("mean_outbreak").asDouble(), theirOutbreak));
  }

  /** Times ten times the budget against the budget, on a million vertices in a heap of 4 GB. */
  public static void largeBudgets(BenchContext bench) throws Exception {
    TimedCommand immunize = bench.job("immunize", GlrSuite.largeHolmeKim(bench)).heap("4g");
    bench.compare(
        "100 doses against 10, holme-kim-1M",
        () -> immunize.with("--budget", 100).run().millis(),
        () -> immunize.with("--budget", 10).run().millis());
  }

  private static void compareWithPacIm(BenchContext bench, Path peer, Path file) throws Exception {
    Graph graph = Graphs.read(file, ReadOptions.defaults().directed(false));
    // PaC-IM takes a graph as undirected if the name of its file says "sym".
    Path lists = bench.work().resolve("enron_sym.adj");
    writeAdjacencyGraph(graph, lists);
    for (double beta : new double[] {0.01, 0.1}) {
      TimedCommand theirs =
          bench.program(peer).with(lists, "-k", SEEDS, "-R", 256, "-UIC", beta, "-t", 0);
      int[] theirSeeds = verticesAfter("seeds:", theirs.run()).toArray();
      compareSeeds(bench, "Enron", graph, beta, theirs, theirSeeds);
    }
  }

  private static void compareWithSubsim(BenchContext bench, Path peer, Path file) throws Exception {
    double beta = 0.01;
    Graph graph = Graphs.read(file, ReadOptions.defaults().directed(true));
    Path folder = Files.createTempDirectory(bench.work(), "subsim");
    writeArcs(graph, folder.resolve("arcs"));
    TimedCommand subsim =
        bench.program(peer).with("-gname=arcs", "-dir=" + folder, "-outpath=" + folder);
    subsim.with("-func=format", "-pdist=uniform", "-pedge=" + beta).run();
    TimedCommand theirs = subsim.with("-func=im", "-seedsize=" + SEEDS, "-eps=0.01");
    theirs.run();
    try (Stream<Path> files = Files.list(folder.resolve("seed"))) {
      List<String> lines = Files.readAllLines(files.findFirst().orElseThrow());
      int[] theirSeeds = lines.stream().mapToInt(Integer::parseInt).toArray();
      compareSeeds(bench, "Slashdot", graph, beta, theirs, theirSeeds);
    }
  }

  private static void compareSeeds(
      BenchContext bench, String name, Graph graph, double beta, TimedCommand theirs, int[] seeds)
      throws Exception {
    Path file = bench.work().resolve(name + ".tgraph");
    Graphs.write(graph, file);
    bench.compareWarmAndCold(
        SEEDS + " seeds in " + name + " at beta " + beta,
        bench.job("seeds", file, "--budget", SEEDS, "--beta", beta),
        TRIALS,
        () -> theirs.run().millis());
    try (Troupe troupe = BenchContext.local(bench.threads())) {
      Spread spread = Spread.of(graph).beta(beta);
      int[] ours = troupe.run(spread.seeds(SEEDS)).vertices();
      bench.report(
          "  reach", reach(troupe, spread, ours) + " against " + reach(troupe, spread, seeds));
    }
  }

  private static String reach(Troupe troupe, Spread spread, int[] seeds) {
    Estimate reach = troupe.run(spread.runs(JUDGING_RUNS).fromCases(seeds)).outbreak();
    return "%.1f ± %.1f".formatted(reach.mean(), reach.margin());
  }

  /** The numbers that follow a word in a peer's output, up to the end of that line. */
  private static IntStream verticesAfter(String word, TimedCommand.Run run) throws IOException {
    String output = Files.readString(run.out());
    int start = output.indexOf(word) + word.length();
    return Pattern.compile(" ")
        .splitAsStream(output.substring(start, output.indexOf('\n', start)).strip())
        .mapToInt(Integer::parseInt);
  }

  /** Writes the numbers of vertices and arcs, and then the ends of each arc. */
  private static void writeArcs(Graph graph, Path file) throws IOException {
    List<String> arcs =
        IntStream.range(0, graph.vertexCount())
            .boxed()
            .flatMap(v -> neighbours(graph, v).mapToObj(w -> v + " " + w))
            .toList();
    Files.write(file, List.of(graph.vertexCount() + " " + arcs.size()));
    Files.write(file, arcs, StandardOpenOption.APPEND);
  }

  /** Writes the format of the Problem Based Benchmark Suite: the counts, offsets and targets. */
  private static void writeAdjacencyGraph(Graph graph, Path file) throws IOException {
    List<String> offsets = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      offsets.add(Integer.toString(targets.size()));
      neighbours(graph, v).forEach(w -> targets.add(Integer.toString(w)));
    }
    Files.write(file, List.of("AdjacencyGraph", offsets.size() + "\n" + targets.size()));
    Files.write(file, offsets, StandardOpenOption.APPEND);
    Files.write(file, targets, StandardOpenOption.APPEND);
  }

  private static IntStream neighbours(Graph graph, int vertex) {
    return graph.outNeighbours(vertex).filter(other -> other != vertex);
  }
}
