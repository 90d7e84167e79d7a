package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.TimedCommand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Times the Python package beside igraph. Each measurement is a Python process of its own. */
public final class NotebookSuite {
  private final BenchContext bench;
  private final Path python;

  private NotebookSuite(BenchContext bench, Path python) {
    this.bench = bench;
    this.python = python;
  }

  public static void run(BenchContext bench) throws Exception {
    Optional<Path> python = bench.peer("python");
    if (python.isEmpty()) {
      return;
    }
    NotebookSuite suite = new NotebookSuite(bench, python.get());
    Optional<Path> github = bench.dataset("musae_git");
    if (github.isPresent()) {
      Path edges = bench.plainEdgeList(github.get(), "musae_git");
      for (String figure : List.of("first", "again")) {
        bench.compare(
            "twenty questions, " + figure,
            () -> suite.measure(figure, "troupe", edges),
            () -> suite.measure(figure, "igraph", edges));
      }
    }
    bench.measure("a question about a tiny graph", () -> suite.measure("each", "tiny"));
    Path large = bench.generated("gnm-10M.csv", "gnm -n 1000000 -m 10000000");
    bench.compare(
        "ten million edges, frame against CSV",
        () -> suite.measure("load", "frame", large),
        () -> suite.measure("load", "file", large));
    Files.readAllLines(suite.script("growth").out()).forEach(line -> bench.report("growth", line));
  }

  private double measure(String figure, Object... args) throws Exception {
    return script(args).numbers(figure + ": (\\S+)")[0];
  }

  private TimedCommand.Run script(Object... args) throws Exception {
    return bench
        .program(python)
        .with(BenchContext.ROOT.resolve("bench/notebook.py"))
        .with(args)
        .run();
  }
}
