package dev.troupe.launch.internal;

import dev.troupe.Running;
import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.generate.Generators;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.internal.MessageText;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.Job;
import dev.troupe.job.Progress;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Runs a command's jobs on a {@link Troupe} runtime. The runtime starts in the background while the
 * input files load.
 */
public final class JobRunner {

  private final CommandRun commandRun;
  private final int trials;
  private final CompletableFuture<Troupe> troupe;
  private volatile boolean awaited;

  private JobRunner(CommandRun commandRun, CompletableFuture<Troupe> troupe, int trials) {
    this.commandRun = commandRun;
    this.trials = trials;
    this.troupe = troupe;
  }

  public static JobRunner local(CommandRun commandRun, int workers, int trials) {
    JobRunner runner =
        new JobRunner(commandRun, commandRun.caller().localRuntime(commandRun, workers), trials);
    if (!runner.troupe.isDone()) {
      CompletableFuture<Void> unused =
          runner.troupe.thenAcceptAsync(runner::runTrivialJob, DaemonThreads::run);
    }
    return runner;
  }

  /** {@code identity} is a text that is equal for equal settings. */
  public static JobRunner onCluster(
      CommandRun commandRun, Settings settings, String identity, int trials) {
    return new JobRunner(
        commandRun, commandRun.caller().clusterRuntime(commandRun, settings, identity), trials);
  }

  /** Loads the classes that every job needs, if the runtime is up before the input is read. */
  private void runTrivialJob(Troupe started) {
    if (!awaited) {
      started.submit(BreadthFirst.from(Generators.complete(1), 0));
    }
  }

  /** Runs one job once per trial, and returns its last result. */
  public <R> R runTrials(Job<R> job) {
    return runTrials(trial -> run(job), result -> {});
  }

  /**
   * Runs and times each trial, checks each result outside the timed part, and returns the last
   * result.
   */
  public <R> R runTrials(IntFunction<R> trial, Consumer<R> check) {
    troupe();
    for (int i = 0; ; i++) {
      commandRun.stats().beginTrial();
      long began = System.nanoTime();
      R result = trial.apply(i);
      commandRun.stats().endTrial(Duration.ofNanos(System.nanoTime() - began));
      check.accept(result);
      if (isLast(i)) {
        return result;
      }
    }
  }

  public boolean isLast(int trial) {
    return trial + 1 == trials;
  }

  public <R> R run(Job<R> job) {
    return run(job, UnaryOperator.identity());
  }

  /**
   * Runs one of several jobs. The progress bar, and the message of a timeout, say what it is for.
   */
  public <R> R run(Job<R> job, String subject) {
    String suffix = " for " + MessageText.printable(subject);
    return run(
        job, now -> new Progress(now.phase() + suffix, now.done(), now.total(), now.advice()));
  }

  /** Runs a job that serves only the summary, and leaves it out of the statistics. */
  public <R> R runUncounted(Job<R> job) {
    return troupe().run(job);
  }

  private <R> R run(Job<R> job, UnaryOperator<Progress> shown) {
    Running<R> running = troupe().submit(job);
    commandRun.showProgress(() -> shown.apply(running.progress()));
    commandRun.stats().addJob(running.stats());
    return running.result();
  }

  private Troupe troupe() {
    awaited = true;
    if (!troupe.isDone()) {
      commandRun.beginPhase("starting");
    }
    return troupe.join();
  }
}
