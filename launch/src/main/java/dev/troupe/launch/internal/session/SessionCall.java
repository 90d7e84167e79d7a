package dev.troupe.launch.internal.session;

import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.internal.MessageText;
import dev.troupe.job.Progress;
import dev.troupe.launch.internal.Caller;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.MessageParts;
import dev.troupe.launch.internal.StandardStreams;
import dev.troupe.launch.internal.frame.FrameResultWriter;
import dev.troupe.launch.internal.held.HeldInput;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One command of a session. It turns what the command says into replies. */
final class SessionCall implements Caller {
  private static final Duration SHOW_PROGRESS_AFTER = Duration.ofSeconds(1);
  private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(250);

  /** The session's own output carries the replies, so no command may write to it. */
  private static final OutputStream NO_OUTPUT =
      new OutputStream() {
        @Override
        public void write(int value) throws IOException {
          throw new IOException("a session has none, so name a file");
        }
      };

  private final long id;
  private final ReplyWriter replies;
  private final SharedRuntimes runtimes;
  private final StandardStreams streams;
  private final Map<String, HeldInput> inputs = new ConcurrentHashMap<>();
  private volatile @Nullable FrameResultWriter result;
  private Duration nextProgress = SHOW_PROGRESS_AFTER;

  SessionCall(long id, ReplyWriter replies, SharedRuntimes runtimes, PrintStream log) {
    this.id = id;
    this.replies = replies;
    this.runtimes = runtimes;
    streams = new StandardStreams(InputStream.nullInputStream(), NO_OUTPUT, log, false, false);
  }

  /** Lets an input stand in for the file of this name. */
  void provide(String name, HeldInput input) {
    inputs.put(name, input);
  }

  /** Sends the last reply, with the result unless the command has failed. */
  void end(int status) {
    FrameResultWriter rows = result;
    result = null;
    if (rows == null || status == ExitStatus.BAD_INPUT || status == ExitStatus.FAILED) {
      replies.send(new Reply.Ended(id, status, null));
    } else {
      replies.sendEnd(id, status, rows.frame());
    }
  }

  /** Ends the command with an error. Its inputs are let go first, as the heap may be full. */
  void fail(Throwable failure) {
    inputs.clear();
    result = null;
    int status = FullHeap.retry(() -> ExitStatus.report(failure, this, false));
    FullHeap.retry(
        () -> {
          end(status);
          return status;
        });
  }

  @Override
  public StandardStreams streams() {
    return streams;
  }

  @Override
  public Optional<HeldInput> held(String name) {
    return Optional.ofNullable(inputs.get(name));
  }

  @Override
  public Optional<ResultWriter> resultWriter(List<String> columns) {
    FrameResultWriter writer = new FrameResultWriter(columns);
    result = writer;
    return Optional.of(writer);
  }

  @Override
  public void tell(MessageKind kind, String message) {
    replies.send(
        new Reply.Message(
            id,
            kind.name().toLowerCase(Locale.ROOT),
            MessageParts.of(MessageText.printable(message))));
  }

  @Override
  public void showProgress(Progress progress, Duration elapsed) {
    if (elapsed.compareTo(nextProgress) >= 0) {
      nextProgress = elapsed.plus(PROGRESS_INTERVAL);
      replies.send(new Reply.Progressed(id, progress.phase(), progress.done(), progress.total()));
    }
  }

  /** The client removes its display when the command ends. */
  @Override
  public void stopProgress() {}

  @Override
  public CompletableFuture<Troupe> localRuntime(CommandRun commandRun, int workers) {
    return runtimes.local(workers);
  }

  @Override
  public CompletableFuture<Troupe> clusterRuntime(
      CommandRun commandRun, Settings settings, String identity) {
    return runtimes.onCluster(settings, identity);
  }
}
