package dev.troupe.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A command line to run and time. Its output goes to files in the work folder. */
public record TimedCommand(
    List<String> command, Map<String, String> environment, Path work, int expectedStatus) {
  /** What one run took and printed. */
  public record Run(int status, double millis, long peakMegabytes, Path out) {
    /** Every number in the output that a pattern's first group picks out. */
    public double[] numbers(String pattern) throws IOException {
      return Pattern.compile(pattern)
          .matcher(Files.readString(out))
          .results()
          .mapToDouble(match -> Double.parseDouble(match.group(1)))
          .toArray();
    }
  }

  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

  public TimedCommand with(Object... args) {
    return new TimedCommand(
        Stream.concat(command.stream(), Stream.of(args).map(Object::toString)).toList(),
        environment,
        work,
        expectedStatus);
  }

  TimedCommand words(String line) {
    return with(Stream.of(line.split(" ")).filter(word -> !word.isEmpty()).toArray());
  }

  public TimedCommand expecting(int status) {
    return new TimedCommand(command, environment, work, status);
  }

  public TimedCommand heap(String size) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put("JAVA_OPTS", "-Xmx" + size);
    return new TimedCommand(command, changed, work, expectedStatus);
  }

  /** Starts it, with output to the files {@code name.out} and {@code name.err}. */
  public Process start(String name) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(work.resolve(name + ".out").toFile())
            .redirectError(work.resolve(name + ".err").toFile());
    builder.environment().putAll(environment);
    return builder.start();
  }

  /** Runs it, and fails unless it succeeds. */
  public Run run() throws IOException, InterruptedException {
    Run run = runUnchecked();
    if (run.status() != expectedStatus) {
      throw new IOException(
          command
              + " ended with "
              + run.status()
              + ": "
              + Files.readString(work.resolve("last.err")));
    }
    return run;
  }

  Run runUnchecked() throws IOException, InterruptedException {
    long began = System.nanoTime();
    Process process = start("last");
    long peak = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    return new Run(
        process.exitValue(), (System.nanoTime() - began) / 1e6, peak, work.resolve("last.out"));
  }

  /** Runs a {@code troupe} command with {@code --stats}, and returns the statistics. */
  public JsonNode stats() throws IOException, InterruptedException {
    Path file = work.resolve("stats.json");
    with("--stats", file).run();
    return new ObjectMapper().readTree(file.toFile());
  }

  /** Runs a {@code troupe} command with this many trials, and returns the time of each. */
  public double[] trialMillis(int trials) throws IOException, InterruptedException {
    JsonNode times = with("--trials", trials).stats().get("trial_ms");
    return IntStream.range(0, times.size()).mapToDouble(i -> times.get(i).asDouble()).toArray();
  }

  /**
   * Runs a {@code troupe} command with this many trials, and returns the mean of the second half.
   */
  public double warmMillis(int trials) throws IOException, InterruptedException {
    return MedianAndRange.meanAfterWarmUp(trialMillis(trials));
  }

  /** Runs a {@code troupe} command, and returns the time of its one trial. */
  public double coldMillis() throws IOException, InterruptedException {
    return stats().get("trial_ms").get(0).asDouble();
  }

  /** The peak resident memory of a process, or 0 if the operating system does not report it. */
  public static long peakMegabytes(Process process) {
    try {
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) >> 10 : 0;
    } catch (IOException gone) {
      return 0;
    }
  }
}
