package dev.troupe.launch.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.CancellableThread;
import dev.troupe.internal.MessageText;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.GraphSaver;
import dev.troupe.io.internal.stream.AtomicFile;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.Progress;
import dev.troupe.job.internal.UnmeasuredProgress;
import dev.troupe.launch.internal.frame.Frame;
import dev.troupe.launch.internal.held.HeldInput;
import dev.troupe.launch.internal.output.ShownAttributes;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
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
 * The state of one run of a command: its inputs, output files, progress and statistics. The command
 * runs on its own thread, while the calling thread enforces the timeout and passes on the progress.
 * Interrupting that thread cancels the command. Output files appear only if the command succeeds.
 */
public final class CommandRun {
  /** What a command does. */
  @FunctionalInterface
  public interface Body {
    int run(CommandRun commandRun) throws IOException;
  }

  private static final long TICK_MILLIS = 50;
  private static final long GRACE_MILLIS = 1000;

  private final Caller caller;
  private final boolean quiet;

  private final RunStatistics stats = new RunStatistics();
  private final OverwriteGuard overwriteGuard = new OverwriteGuard();
  private final ShownAttributes shownAttributes = new ShownAttributes();
  private final List<String> summary = new ArrayList<>();
  private final List<AtomicFile> files = new CopyOnWriteArrayList<>();
  private final List<Closeable> openStreams = new CopyOnWriteArrayList<>();
  private final List<Runnable> cleanups = new CopyOnWriteArrayList<>();
  private volatile Supplier<Progress> progressSource = () -> UnmeasuredProgress.WAITING;
  private Optional<Charset> encodingOfSideFiles = Optional.empty();
  private Optional<String> lastAdvice = Optional.empty();
  private boolean stdinTaken;

  public CommandRun(Caller caller, boolean quiet) {
    this.caller = caller;
    this.quiet = quiet;
  }

  /** Runs the body, and returns the exit status. */
  public int execute(Body body, Optional<Duration> timeout, boolean debug) {
    FutureTask<Integer> work = new FutureTask<>(() -> body.run(this));
    CancellableThread thread = new CancellableThread(work, "troupe-command");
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
      if (!quiet) {
        summary.forEach(line -> caller.tell(Caller.MessageKind.SUMMARY, line));
      }
      return status;
    } catch (ExecutionException | InterruptedException | IOException | RuntimeException e) {
      int status = ExitStatus.report(e, caller, debug);
      if (status == ExitStatus.DONE && !files.isEmpty()) {
        warn("standard output was closed before the end, so no output file was written");
      }
      return status;
    } finally {
      cleanUp();
    }
  }

  public Caller caller() {
    return caller;
  }

  public StandardStreams streams() {
    return caller.streams();
  }

  /** The input of this kind that stands in for the file of this name, if the caller holds one. */
  public <T extends HeldInput> Optional<T> held(String name, Class<T> kind) {
    return caller.held(name).filter(kind::isInstance).map(kind::cast);
  }

  /** The frame that stands in for the file of this name, if the caller holds one. */
  public Optional<Frame> heldFrame(String name) {
    return held(name, HeldInput.Table.class).map(HeldInput.Table::frame);
  }

  public boolean isQuiet() {
    return quiet;
  }

  public ShownAttributes shownAttributes() {
    return shownAttributes;
  }

  /** The encoding of those lists of vertices that are not UTF-8, if the user has named one. */
  public Optional<Charset> encodingOfSideFiles() {
    return encodingOfSideFiles;
  }

  public void setEncodingOfSideFiles(Charset encoding) {
    encodingOfSideFiles = Optional.of(encoding);
  }

  public RunStatistics stats() {
    return stats;
  }

  /**
   * Registers an input file, or standard input for "-". The command fails if the same file is also
   * an output, whichever of the two is registered first.
   */
  public void declareInput(String file) {
    caller
        .held(file)
        .map(HeldInput::file)
        .orElseGet(() -> Optional.of(Path.of(file.equals("-") ? "/dev/stdin" : file)))
        .ifPresent(overwriteGuard::addInput);
  }

  /** What messages call an input file. */
  public static String nameOfInput(String file) {
    return file.equals("-") ? "<stdin>" : file;
  }

  /** The name of an output file in the summary. */
  public static String nameOfOutput(String file) {
    return file.equals("-") ? "standard output" : file;
  }

  /** Opens a file, or standard input for "-". */
  public UnpackedInput open(String file) throws IOException {
    declareInput(file);
    ReadOptions.ProgressListener listener = beginReading();
    if (!file.equals("-")) {
      return UnpackedInput.open(Path.of(file), listener);
    }
    if (stdinTaken) {
      throw new BadInputException("standard input can stand for only one file");
    }
    stdinTaken = true;
    return UnpackedInput.open(streams().in(), nameOfInput(file), listener);
  }

  /**
   * Shows the progress of reading from now on, as the result hears of it. That also stops the
   * reading if the command is cancelled.
   */
  public ReadOptions.ProgressListener beginReading() {
    AtomicReference<Progress> progress = new AtomicReference<>(UnmeasuredProgress.begun("reading"));
    showProgress(progress::get);
    Thread reader = Thread.currentThread();
    return (done, total) -> {
      CancellableThread.check(reader);
      progress.set(
          done == total
              ? UnmeasuredProgress.begun("building")
              : new Progress("reading", done, total, Optional.empty()));
    };
  }

  /**
   * Creates an output file that appears only if the command succeeds, or returns standard output
   * for "-".
   */
  public OutputStream create(String file) throws IOException {
    return create(file, false);
  }

  /**
   * Like {@link #create(String)}, but can allow the output to replace an input file, as when a
   * graph is converted in place.
   */
  public OutputStream create(String file, boolean mayReplaceInput) throws IOException {
    if (file.equals("-")) {
      return new StandardOutput(streams().out());
    }
    overwriteGuard.addOutput(Path.of(file), mayReplaceInput);
    AtomicFile atomic = AtomicFile.create(Path.of(file));
    files.add(atomic);
    closeAtEnd(atomic);
    return atomic.stream();
  }

  /**
   * Like {@link #create(String)}, but compresses what is written if the file's name asks for that.
   * The last bytes are written once the command has succeeded, just before the file appears.
   */
  public OutputStream createCompressed(String file) throws IOException {
    OutputStream stream = GraphSaver.compress(create(file), file);
    openStreams.add(stream);
    return stream;
  }

  /** Shows this progress from now on. */
  public void showProgress(Supplier<Progress> progress) {
    progressSource = progress;
  }

  /** Shows a phase of unknown length from now on. */
  public void beginPhase(String phase) {
    showProgress(() -> UnmeasuredProgress.begun(phase));
  }

  /**
   * Stops the progress bar for good, because other output is about to be written to its terminal.
   */
  public void stopProgressBar() {
    caller.stopProgress();
  }

  /** Adds a line to the summary. */
  public void addToSummary(String line) {
    summary.add(line);
  }

  /**
   * Prints a warning at once, even with {@code --quiet}. It is for results that may not be what the
   * user expects.
   */
  public void warn(String message) {
    caller.tell(Caller.MessageKind.WARNING, message);
  }

  /** Prints a line on standard error at once, unless {@code --quiet} was given. */
  public void printUnlessQuiet(String line) {
    if (!quiet) {
      printAlways(line);
    }
  }

  /** Prints a line on standard error, even with {@code --quiet}. */
  public void printAlways(String line) {
    caller.tell(Caller.MessageKind.NOTE, line);
  }

  /** Registers an action to run when the command ends, whether it succeeds or fails. */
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

  /** Another thread may fill the heap at any time. The one that needs the memory then fails. */
  private int await(FutureTask<Integer> work, CancellableThread thread, Optional<Duration> timeout)
      throws ExecutionException, InterruptedException {
    long began = System.nanoTime();
    while (true) {
      try {
        try {
          return work.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillWorking) {
          Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
          Progress progress = progressSource.get();
          if (timeout.isPresent() && elapsed.compareTo(timeout.get()) >= 0 && work.cancel(false)) {
            stop(thread);
            throw outOfTime(timeout.get(), progress);
          }
          passOn(progress, elapsed);
        }
      } catch (InterruptedException cancelled) {
        stop(thread);
        throw cancelled;
      } catch (OutOfMemoryError heapIsFull) {
        // The next tick tries again.
      }
    }
  }

  private static void stop(CancellableThread thread) throws InterruptedException {
    thread.cancel();
    thread.join(GRACE_MILLIS);
  }

  private static JobFailedException outOfTime(Duration timeout, Progress progress) {
    return new JobFailedException(
        JobFailedException.Reason.TIMED_OUT,
        "out of time after "
            + MessageText.decimal(timeout.toMillis() / 1e3)
            + " s, while "
            + progress.phase()
            + (progress.done() > 0 && progress.total() > 0
                ? " (about " + (long) (100.0 * progress.done() / progress.total()) + "% done)"
                : "")
            + "; raise --timeout",
        null);
  }

  private void passOn(Progress progress, Duration elapsed) {
    if (progress.advice().isPresent() && !progress.advice().equals(lastAdvice)) {
      lastAdvice = progress.advice();
      printUnlessQuiet(lastAdvice.get());
    }
    if (!quiet) {
      caller.showProgress(progress, elapsed);
    }
  }

  private void cleanUp() {

    caller.stopProgress();
    cleanups.forEach(Runnable::run);
  }

  /**
   * Wraps standard output so that write errors name it, and so that closing the wrapper leaves it
   * open.
   */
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
