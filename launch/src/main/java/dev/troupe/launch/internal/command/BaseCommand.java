package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.launch.internal.Caller;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.Logging;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The base class of all commands. It declares the flags that they all have, and runs the command in
 * a {@link CommandRun}, which handles the timeout, the summary and the statistics.
 */
public abstract class BaseCommand {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 43,
      description = "Give up after this long, with exit status 3 (default: no limit).")
  private @Nullable Double timeout;

  @Option(
      names = "--stats",
      paramLabel = "FILE",
      order = 70,
      description = "Write sizes and times as JSON.")
  private @Nullable String statsFile;

  @Option(
      names = {"-q", "--quiet"},
      order = 92,
      description = "Print neither progress nor summary.")
  private boolean quiet;

  @Option(
      names = "--debug",
      order = 93,
      description = "Print logs, and a stack trace with an error.")
  private boolean debug;

  /** Does the work, and returns the exit status. */
  abstract int run(CommandRun commandRun) throws IOException;

  public final int execute(Caller caller) {
    require(timeout == null || timeout > 0, "--timeout must be above 0");
    if (debug) {
      Logging.enable();
    }
    Optional<Duration> limit =
        Optional.ofNullable(timeout).map(seconds -> Duration.ofNanos((long) (seconds * 1e9)));
    return new CommandRun(caller, quiet).execute(this::runWithStats, limit, debug);
  }

  private int runWithStats(CommandRun commandRun) throws IOException {
    OutputStream stats = statsFile == null ? null : commandRun.create(statsFile);
    int status = run(commandRun);
    if (stats != null) {
      commandRun.stats().write(stats);
    }
    return status;
  }
}
