package dev.troupe.bench.internal;

import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.graph.Graph;
import dev.troupe.io.Graphs;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.stream.AtomicFile;
import dev.troupe.io.internal.text.TextOutput;
import dev.troupe.job.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files, programs and settings that the suites work with. */
public record BenchContext(
    Path work, Optional<Path> data, Map<String, Path> peers, int rounds, int threads) {
  public static final Path ROOT = Path.of(System.getProperty("troupe.root", "."));

  /** Takes one measurement, in milliseconds unless the row says otherwise. */
  @FunctionalInterface
  public interface Measure {
    double take() throws Exception;
  }

  /**
   * Returns the binary of a peer, which is another implementation to compare with. If there is
   * none, prints that it is skipped.
   */
  public Optional<Path> peer(String name) {
    Optional<Path> binary = Optional.ofNullable(peers.get(name)).filter(Files::isExecutable);
    if (binary.isEmpty()) {
      System.out.println("SKIPPED: no --peer " + name + "=PATH");
    }
    return binary;
  }

  /**
   * Finds the file under {@code --data} whose name has this prefix. If there is none, prints that
   * it is skipped.
   */
  public Optional<Path> dataset(String prefix) throws IOException {
    Optional<Path> found = Optional.empty();
    if (data.isPresent()) {
      try (Stream<Path> files = Files.walk(data.get())) {
        found =
            files
                .filter(file -> String.valueOf(file.getFileName()).startsWith(prefix))
                .sorted()
                .findFirst();
      }
    }
    if (found.isEmpty()) {
      System.out.println("SKIPPED: no " + prefix + " under --data");
    }
    return found;
  }

  /** Loads the data set for each of these name prefixes, skipping those that are missing. */
  public Map<String, Graph> graphs(String... prefixes) throws IOException {
    Map<String, Graph> graphs = new LinkedHashMap<>();
    for (String prefix : prefixes) {
      Optional<Path> file = dataset(prefix);
      if (file.isPresent()) {
        graphs.put(prefix, Graphs.read(file.get()));
      }
    }
    return graphs;
  }

  /** The median time of a job, in milliseconds, after an equal number of warm-up runs. */
  public double warmMillis(Troupe troupe, Job<?> job) {
    return MedianAndRange.medianAfterWarmUp(
        IntStream.range(0, 2 * rounds)
            .mapToDouble(run -> millis(troupe.submit(job).stats().elapsed()))
            .toArray());
  }

  public static double millis(Duration time) {
    return time.toNanos() / 1e6;
  }

  public static Troupe local(int workers) {
    return Troupe.local(Settings.defaults().workers(workers));
  }

  /** A generated graph, which is kept for later runs. */
  public Path generated(String file, String model) throws Exception {
    Path path = work.resolve(file);
    if (!Files.exists(path)) {
      troupe("generate").words(model).with("-o", path).run();
    }
    return path;
  }

  /**
   * Writes a copy of a graph that every peer can read: a sorted list of vertex pairs, numbered from
   * 0, with each edge in both directions.
   */
  public Path plainEdgeList(Path graphFile, String name) throws IOException {
    Path path = work.resolve(name + ".el");
    if (!Files.exists(path)) {
      Graph graph = Graphs.read(graphFile, ReadOptions.defaults().directed(false));
      try (AtomicFile file = AtomicFile.create(path)) {
        TextOutput out = new TextOutput(file.stream());
        for (int v = 0; v < graph.vertexCount(); v++) {
          for (int w : graph.outNeighbours(v).toArray()) {
            out.natural(v).put(' ').natural(w).put('\n');
          }
        }
        out.flush();
        file.commit();
      }
    }
    return path;
  }

  public TimedCommand troupe(Object... args) {
    return program(ROOT.resolve("launch/troupe")).with(args);
  }

  /** A {@code troupe} command that runs a job, with the configured number of workers. */
  public TimedCommand job(Object... args) {
    return troupe(args).with("--workers", threads);
  }

  public TimedCommand program(Object binary) {
    return new TimedCommand(
        List.of(binary.toString()), Map.of("OMP_NUM_THREADS", Integer.toString(threads)), work, 0);
  }

  /** Sends a signal, such as STOP, to a process that the benchmark started. */
  public void signal(Process process, String name) throws IOException, InterruptedException {
    program("sh").with("-c", "kill -" + name + " " + process.pid()).runUnchecked();
  }

  /**
   * Measures Troupe and the alternative in alternating rounds, and prints the median ratio of the
   * two with its range.
   */
  public void compare(String row, Measure ours, Measure theirs) throws Exception {
    double[] our = new double[rounds];
    double[] their = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      our[round] = ours.take();
      their[round] = theirs.take();
    }
    printRatio(row, our, their);
  }

  /** The median ratios of our time to a peer's: of the later trials, and of the first. */
  public record Ratios(double warm, double cold) {}

  /**
   * Like {@link #compare}, for a command that runs some trials. It prints a warm and a cold row.
   */
  public Ratios compareWarmAndCold(String row, TimedCommand ours, int trials, Measure theirs)
      throws Exception {
    double[] warm = new double[rounds];
    double[] cold = new double[rounds];
    double[] their = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      double[] times = ours.trialMillis(trials);
      warm[round] = MedianAndRange.meanAfterWarmUp(times);
      cold[round] = times[0];
      their[round] = theirs.take();
    }
    return new Ratios(printRatio(row, warm, their), printRatio("  cold", cold, their));
  }

  private double printRatio(String row, double[] our, double[] their) {
    MedianAndRange ratio =
        MedianAndRange.of(IntStream.range(0, rounds).mapToDouble(i -> our[i] / their[i]).toArray());
    System.out.printf(
        Locale.ROOT,
        "%-46s %9s against %9s   ratio %s%n",
        row,
        MedianAndRange.format(MedianAndRange.of(our).median()),
        MedianAndRange.format(MedianAndRange.of(their).median()),
        ratio);
    return ratio.median();
  }

  /**
   * Takes one measurement per round, with nothing to compare it to, and prints the median and
   * range.
   */
  public void measure(String row, Measure ours) throws Exception {
    double[] values = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      values[round] = ours.take();
    }
    report(row, MedianAndRange.of(values));
  }

  public void report(String row, Object value) {
    System.out.printf(Locale.ROOT, "%-46s %s%n", row, value);
  }
}
