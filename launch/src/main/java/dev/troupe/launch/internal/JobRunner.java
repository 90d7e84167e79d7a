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
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Runs a command's jobs on a {@link Troupe} runtime. The runtime starts in the background while the
 * input files load.
 */
public final class JobRunner {
  private static final int CLOSE_TIMEOUT_SECONDS = 3;

  private final CommandRun commandRun;
  private final int trials;
  private final CompletableFuture<Troupe> troupe;
  private volatile boolean awaited;

  private JobRunner(
      CommandRun commandRun, CompletableFuture<Troupe> troupe, boolean local, int trials) {
    this.commandRun = commandRun;
    this.trials = trials;
    this.troupe = troupe;
    Thread shutdownHook = DaemonThreads.thread(this::closeWithTimeout);
    if (local) {
      CompletableFuture<Void> unused =
          troupe.thenAcceptAsync(this::runTrivialJob, DaemonThreads::run);
    } else {
      Runtime.getRuntime().addShutdownHook(shutdownHook);
    }
    commandRun.onEnd(
        () -> {
          // The process is about to exit, so wait for the close only if a cluster has to be told
          // that this client is leaving.
          if (!local && troupe.isDone()) {
            close();
          } else {
            DaemonThreads.run(this::close);
          }
          removeShutdownHook(shutdownHook);
        });
  }

  public static JobRunner local(CommandRun commandRun, int workers, int trials) {
    return new JobRunner(commandRun, EarlyRuntime.takeOrStart(workers), true, trials);
  }

  public static JobRunner onCluster(CommandRun commandRun, Settings settings, int trials) {
    return new JobRunner(
        commandRun,
        CompletableFuture.supplyAsync(() -> Troupe.cluster(settings), DaemonThreads::run),
        false,
        trials);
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

  /**
   * Closes the runtime from the shutdown hook, waiting only a few seconds. Without this, the nodes
   * would keep computing after Ctrl-C until their sessions with this client time out.
   */
  private void closeWithTimeout() {
    if (troupe.isDone()) {
      CompletableFuture.runAsync(this::close, DaemonThreads::run)
          .completeOnTimeout(null, CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS)
          .join();
    }
  }

  private static void removeShutdownHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and the process ends with it.
    }
  }

  private void close() {
    troupe.thenAccept(Troupe::close).exceptionally(neverStarted -> null).join();
  }
}
