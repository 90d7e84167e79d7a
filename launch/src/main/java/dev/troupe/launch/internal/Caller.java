package dev.troupe.launch.internal;

import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.job.Progress;
import dev.troupe.launch.internal.held.HeldInput;
import dev.troupe.launch.internal.output.ResultWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Whoever has asked for a command, which is a shell or the client of a session. It supplies the
 * command's runtime and any inputs that are in memory, and receives what the command has to say.
 */
public interface Caller {
  /** The kinds of message that a command sends. */
  enum MessageKind {
    /** Something to know while the command runs, such as advice. */
    NOTE,
    /** The result may not be what the user expects. */
    WARNING,
    /** A line of the summary, after the command has succeeded. */
    SUMMARY,
    /** Why the command has failed. */
    ERROR
  }

  StandardStreams streams();

  /** The input that stands in for the file of this name, if the caller holds one. */
  Optional<HeldInput> held(String name);

  /** The writer of a result for which no file is named, unless it goes to standard output. */
  Optional<ResultWriter> resultWriter(List<String> columns);

  /** Shows a message. It may name settings, as {@link MessageParts} describes. */
  void tell(MessageKind kind, String message);

  void showProgress(Progress progress, Duration elapsed);

  /** Removes any display of progress, and shows no more. */
  void stopProgress();

  /** A runtime with this many workers in this JVM, which may still be starting. */
  CompletableFuture<Troupe> localRuntime(CommandRun commandRun, int workers);

  /**
   * A client of a cluster, which may still be connecting.
   *
   * @param identity a text that is equal for equal settings
   */
  CompletableFuture<Troupe> clusterRuntime(
      CommandRun commandRun, Settings settings, String identity);
}
