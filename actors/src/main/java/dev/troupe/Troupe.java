package dev.troupe;

import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.facade.EmbeddedRuntime;
import dev.troupe.graph.BadInputException;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import java.time.Duration;
import java.util.Optional;

/**
 * A running coordinator with its workers. Thread-safe. Jobs that overlap share the workers evenly,
 * as far as they fit in the {@linkplain Settings#memoryBudget memory budget} together; the others
 * wait.
 *
 * <pre>{@code
 * try (Troupe troupe = Troupe.local()) {
 *   Scores scores = troupe.run(ExpectedForce.of(Graphs.read(Path.of("contacts.csv"))));
 * }
 * }</pre>
 */
public final class Troupe implements AutoCloseable {
  private final EmbeddedRuntime runtime;

  private Troupe(EmbeddedRuntime runtime) {
    this.runtime = runtime;
  }

  /** Starts a worker for each core of this JVM. */
  public static Troupe local() {
    return local(Settings.defaults());
  }

  /** Starts workers in this JVM. */
  public static Troupe local(Settings settings) {
    return new Troupe(EmbeddedRuntime.local(DefaultSettings.of(settings)));
  }

  /**
   * Connects to a cluster on this machine, given some of its nodes as HOST:PORT.
   *
   * @throws JobFailedException if no node answers
   */
  public static Troupe cluster(String... nodes) {
    return cluster(Settings.defaults().cluster(nodes));
  }

  /**
   * Connects to the cluster that the settings name.
   *
   * @throws BadInputException if the settings are wrong or unsafe
   * @throws JobFailedException if no node answers
   */
  public static Troupe cluster(Settings settings) {
    if (DefaultSettings.of(settings).cluster().isEmpty()) {
      throw new BadInputException("the settings name no node of a cluster");
    }
    return new Troupe(EmbeddedRuntime.cluster(DefaultSettings.of(settings)));
  }

  /**
   * Runs a job and waits for its result.
   *
   * @throws JobFailedException if there is none
   */
  public <R> R run(Job<R> job) {
    return submit(job).result();
  }

  /** Starts a job, or has it wait until there is memory for it. */
  public <R> Running<R> submit(Job<R> job) {
    return runtime.submit(job, Optional.empty());
  }

  /** Starts a job, which fails if it takes longer than this. Waiting for memory counts too. */
  public <R> Running<R> submit(Job<R> job, Duration timeout) {
    return runtime.submit(job, Optional.of(timeout));
  }

  /** Cancels the jobs that still run or wait, and stops the workers. */
  @Override
  public void close() {
    runtime.close();
  }
}
