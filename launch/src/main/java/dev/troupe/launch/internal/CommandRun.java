package dev.troupe.launch.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.stream.AtomicFile;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.Progress;
import dev.troupe.job.internal.UnmeasuredProgress;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * One run of a command. The command works on a thread of its own, while the caller's keeps the
 * deadline and draws the progress. Files appear only when the command has succeeded.
 */
public final class CommandRun {
  /** What a command does. */
  @FunctionalInterface
  public interface Body {
    int run(CommandRun session) throws IOException;
  }

  private static final long TICK_MILLIS = 50;
  private static final long GRACE_MILLIS = 1000;

  private final StandardStreams streams;
  private final boolean quiet;
  private final ProgressDisplay display;
  private final RunStatistics stats = new RunStatistics();
  private final OverwriteGuard claims = new OverwriteGuard();
  private final List<String> summary = new ArrayList<>();
  private final List<AtomicFile> files = new CopyOnWriteArrayList<>();
  private final List<Closeable> openStreams = new CopyOnWriteArrayList<>();
  private final List<Runnable> cleanups = new CopyOnWriteArrayList<>();
  private volatile Supplier<Progress> activity = () -> UnmeasuredProgress.WAITING;
  private boolean stdinTaken;

  public CommandRun(StandardStreams streams, boolean quiet) {
    this.streams = streams;
    this.quiet = quiet;
    display = new ProgressDisplay(streams.err(), streams.errIsTerminal() && !quiet);
  }

  /** Runs the body, and returns the exit status. */
  public int execute(Body body, Optional<Duration> timeout, boolean debug) {
    FutureTask<Integer> work = new FutureTask<>(() -> body.run(this));
    Thread thread = new Thread(work, "troupe-command");
    thread.setDaemon(true);
    thread.start();
    try {
      int status = await(work, thread, timeout);
      for (Closeable stream : openStreams) {
        stream.close();
      }
      for (AtomicFile file : files) {
        file.commit();
      }
      summary.forEach(this::say);
      return status;
    } catch (ExecutionException | InterruptedException | IOException | RuntimeException e) {
      display.clear();
      return ExitStatus.report(e, streams.err(), debug);
    } finally {
      cleanUp();
    }
  }

  public StandardStreams streams() {
    return streams;
  }

  public boolean isQuiet() {
    return quiet;
  }

  public RunStatistics stats() {
    return stats;
  }

  /** Refuses to go on if an output is this file, now or later. Standard input may be one too. */
  public void declareInput(String file) {
    claims.read(Path.of(file.equals("-") ? "/dev/stdin" : file));
  }

  /** Opens a file, or standard input for "-". */
  public UnpackedInput open(String file) throws IOException {
    declareInput(file);
    AtomicReference<Progress> progress = new AtomicReference<>(UnmeasuredProgress.begun("reading"));
    ReadOptions.ProgressListener listener =
        (done, total) ->
            progress.set(
                done == total
                    ? UnmeasuredProgress.begun("building")
                    : new Progress("reading", done, total, Optional.empty()));
    follow(progress::get);
    if (!file.equals("-")) {
      return UnpackedInput.open(Path.of(file), listener);
    }
    if (stdinTaken) {
      throw new BadInputException("standard input can stand for only one file");
    }
    stdinTaken = true;
    return UnpackedInput.open(streams.in(), "<stdin>", listener);
  }

  /** A file that appears if the command succeeds, or standard output for "-". */
  public OutputStream create(String file) throws IOException {
    return create(file, false);
  }

  /**
   * Like {@link #create(String)}, for a graph that may take the place of the one it was read from.
   */
  public OutputStream create(String file, boolean mayReplaceInput) throws IOException {
    if (file.equals("-")) {
      return new StandardOutput(streams.out());
    }
    claims.write(Path.of(file), mayReplaceInput);
    AtomicFile atomic = AtomicFile.create(Path.of(file));
    files.add(atomic);
    closeAtEnd(atomic);
    return atomic.stream();
  }

  /** Lets a compressor write its last bytes once the command has succeeded. */
  public void closeBeforeCommit(Closeable stream) {
    openStreams.add(stream);
  }

  /** Shows this progress from now on. */
  public void follow(Supplier<Progress> progress) {
    activity = progress;
  }

  /** Shows a phase of unknown length from now on. */
  public void begin(String phase) {
    follow(() -> UnmeasuredProgress.begun(phase));
  }

  /** Ends the progress bar, because results are about to share its terminal. */
  public void yieldTerminal() {
    display.stop();
  }

  /** Adds a line to the summary. */
  public void summarize(String line) {
    summary.add(line);
  }

  /** Says at once, even in a quiet run, that a result may not be what its user thinks. */
  public void warn(String doubt) {
    insist("warning: " + doubt);
  }

  /** Says something now, unless the user wants quiet. */
  public void say(String line) {
    if (!quiet) {
      insist(line);
    }
  }

  /** Says something that even a quiet run must not keep to itself. */
  public void insist(String line) {
    display.clear();
    streams.err().println(MessageText.printable(line));
  }

  /** Runs when the session ends, however it does. */
  public void onEnd(Runnable cleanup) {
    cleanups.add(cleanup);
  }

  public void closeAtEnd(Closeable resource) {
    onEnd(
        () -> {
          try {
            resource.close();
          } catch (IOException e) {
            warn(String.valueOf(e.getMessage()));
          }
        });
  }

  private int await(FutureTask<Integer> work, Thread thread, Optional<Duration> timeout)
      throws ExecutionException, InterruptedException {
    long began = System.nanoTime();
    Optional<String> advised = Optional.empty();
    while (true) {
      try {
        return work.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWorking) {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
        Progress progress = activity.get();
        if (timeout.isPresent() && elapsed.compareTo(timeout.get()) >= 0 && work.cancel(true)) {
          thread.join(GRACE_MILLIS);
          throw new JobFailedException(
              JobFailedException.Reason.TIMED_OUT,
              "out of time after "
                  + MessageText.decimal(timeout.get().toMillis() / 1e3)
                  + " s, while "
                  + progress.phase()
                  + "; raise --timeout",
              null);
        }
        if (progress.advice().isPresent() && !progress.advice().equals(advised)) {
          advised = progress.advice();
          say(advised.get());
        }
        display.show(progress, elapsed);
      }
    }
  }

  private void cleanUp() {
    display.stop();
    cleanups.forEach(Runnable::run);
  }

  /** Names itself in errors, and stays open. */
  private static final class StandardOutput extends FilterOutputStream {
    StandardOutput(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      try {
        out.write(bytes, from, length);
      } catch (IOException e) {
        throw new IOException("standard output: cannot write: " + e.getMessage(), e);
      }
    }

    @Override
    public void close() {}
  }
}
