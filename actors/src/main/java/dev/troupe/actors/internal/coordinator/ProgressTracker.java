package dev.troupe.actors.internal.coordinator;

import dev.troupe.job.JobStats;
import dev.troupe.job.Progress;
import dev.troupe.job.internal.UnmeasuredProgress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Measures the time of each phase of a job, and reports its progress to a listener. Reports are
 * limited to one per 100 ms, except that new phases and advice are reported at once.
 */
public final class ProgressTracker {
  private static final long NANOS_BETWEEN_REPORTS = Duration.ofMillis(100).toNanos();

  private final Consumer<Progress> listener;
  private final long began = System.nanoTime();
  private final Map<String, Long> nanosByPhase = new LinkedHashMap<>();
  private Progress latest = UnmeasuredProgress.WAITING;
  private long phaseBegan = began;
  private long reported = began;

  ProgressTracker(Consumer<Progress> listener) {
    this.listener = listener;
  }

  void progress(String phase, long done, long total) {
    long now = System.nanoTime();
    boolean first = false;
    if (!phase.equals(latest.phase())) {
      closePhase(now);
      first = nanosByPhase.putIfAbsent(phase, 0L) == null;
    }
    latest = new Progress(phase, done, total, latest.advice());
    if (first || now - reported >= NANOS_BETWEEN_REPORTS) {
      reported = now;
      listener.accept(latest);
    }
  }

  void advise(String advice) {
    latest = new Progress(latest.phase(), latest.done(), latest.total(), Optional.of(advice));
    listener.accept(latest);
  }

  /** Takes back advice that no longer holds. */
  void withdrawAdvice() {
    latest = new Progress(latest.phase(), latest.done(), latest.total(), Optional.empty());
    listener.accept(latest);
  }

  Progress latest() {
    return latest;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }

  public List<JobStats.Phase> phases() {
    closePhase(System.nanoTime());
    return nanosByPhase.entrySet().stream()
        .map(phase -> new JobStats.Phase(phase.getKey(), Duration.ofNanos(phase.getValue())))
        .toList();
  }

  private void closePhase(long now) {
    nanosByPhase.computeIfPresent(latest.phase(), (phase, nanos) -> nanos + now - phaseBegan);
    phaseBegan = now;
  }
}
