package dev.troupe.launch.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobStats;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The figures that {@code --stats} writes. */
public final class RunStatistics {
  private final Map<String, Supplier<Number>> figures = new LinkedHashMap<>();
  private final List<Duration> trials = new ArrayList<>();
  private final Map<String, Duration> phases = new LinkedHashMap<>();
  private final Map<String, JobStats.Worker> workers = new LinkedHashMap<>();
  private Duration load = Duration.ZERO;
  private long retries;
  private long networkBytes;
  private long networkMessages;

  public void put(String key, Number value) {
    figures.put(key, () -> value);
  }

  /**
   * Adds a figure that takes time to compute, which is spent only if the statistics are written.
   */
  public void putIfWritten(String key, Supplier<Number> value) {
    figures.put(key, value);
  }

  /** Adds the time since {@code began}, a value of {@link System#nanoTime}, to the loading time. */
  public void loadedSince(long began) {
    load = load.plusNanos(System.nanoTime() - began);
  }

  /** Phases, workers and traffic describe the last trial, so each trial starts them afresh. */
  public void beginTrial() {
    phases.clear();
    workers.clear();
    networkBytes = 0;
    networkMessages = 0;
  }

  public void addJob(JobStats job) {
    retries += job.retriedTasks();
    networkBytes += job.networkBytes();
    networkMessages += job.networkMessages();
    job.phases().forEach(phase -> phases.merge(phase.name(), phase.time(), Duration::plus));
    Map<String, Integer> seen = new HashMap<>();
    for (JobStats.Worker worker : job.workers()) {
      workers.merge(
          worker.node() + "#" + seen.merge(worker.node(), 1, Integer::sum),
          worker,
          (a, b) -> new JobStats.Worker(a.node(), a.tasks() + b.tasks(), a.busy().plus(b.busy())));
    }
  }

  public void endTrial(Duration time) {
    trials.add(time);
  }

  /** The last trial's time as text, such as "12 ms" or "1.5 s". */
  public String lastTrial() {
    double millis = trials.isEmpty() ? 0 : millis(trials.get(trials.size() - 1));
    return millis < 1000
        ? Math.round(millis) + " ms"
        : MessageText.decimal(Math.rint(millis / 100) / 10) + " s";
  }

  public void write(OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      for (Map.Entry<String, Supplier<Number>> figure : figures.entrySet()) {
        json.writeObjectField(figure.getKey(), figure.getValue().get());
      }
      json.writeNumberField("load_ms", millis(load));
      json.writeFieldName("trial_ms");
      json.writeArray(
          trials.stream().mapToDouble(RunStatistics::millis).toArray(), 0, trials.size());
      json.writeObjectFieldStart("phase_ms");
      for (Map.Entry<String, Duration> phase : phases.entrySet()) {
        json.writeNumberField(phase.getKey(), millis(phase.getValue()));
      }
      json.writeEndObject();
      json.writeArrayFieldStart("workers");
      for (JobStats.Worker worker : workers.values()) {
        json.writeStartObject();
        json.writeStringField("node", worker.node());
        json.writeNumberField("tasks", worker.tasks());
        json.writeNumberField("busy_ms", millis(worker.busy()));
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeNumberField("retried_tasks", retries);
      json.writeNumberField("network_bytes", networkBytes);
      json.writeNumberField("network_messages", networkMessages);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static double millis(Duration time) {
    return Math.rint(time.toNanos() / 1e3) / 1e3;
  }
}
