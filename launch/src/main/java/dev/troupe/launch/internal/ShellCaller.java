package dev.troupe.launch.internal;

import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.internal.MessageText;
import dev.troupe.job.Progress;
import dev.troupe.launch.internal.held.HeldInput;
import dev.troupe.launch.internal.output.ResultWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A shell that runs one command. Messages and the progress bar go to standard error, and the
 * runtime ends with the command.
 */
final class ShellCaller implements Caller {

  private final StandardStreams streams;
  private final ProgressDisplay display;

  ShellCaller(StandardStreams streams) {
    this.streams = streams;
    display = new ProgressDisplay(streams.err(), streams.errIsTerminal());
  }

  @Override
  public StandardStreams streams() {
    return streams;
  }

  @Override
  public Optional<HeldInput> held(String name) {
    return Optional.empty();
  }

  @Override
  public Optional<ResultWriter> resultWriter(List<String> columns) {
    return Optional.empty();
  }

  @Override
  public void tell(MessageKind kind, String message) {
    String prefix =
        switch (kind) {
          case NOTE, SUMMARY -> "";
          case WARNING -> "warning: ";
          case ERROR -> "troupe: ";
        };
    display.clear();
    streams.err().println(prefix + MessageText.printable(MessageParts.withFlags(message)));
  }

  @Override
  public void showProgress(Progress progress, Duration elapsed) {
    display.show(progress, elapsed);
  }

  @Override
  public void stopProgress() {
    display.stop();
  }

  /** The process exits after the command, so nothing waits for this runtime to close. */
  @Override
  public CompletableFuture<Troupe> localRuntime(CommandRun commandRun, int workers) {
    CompletableFuture<Troupe> troupe = EarlyRuntime.takeOrStart(workers);
    commandRun.onEnd(() -> DaemonThreads.run(() -> close(troupe)));
    return troupe;
  }

  /** The command's end waits until the cluster has been told that this client is leaving. */
  @Override
  public CompletableFuture<Troupe> clusterRuntime(
      CommandRun commandRun, Settings settings, String identity) {
    CompletableFuture<Troupe> troupe =
        CompletableFuture.supplyAsync(() -> Troupe.cluster(settings), DaemonThreads::run);
    Thread shutdownHook = DaemonThreads.thread(() -> RuntimeClosing.closeBriefly(List.of(troupe)));
    Runtime.getRuntime().addShutdownHook(shutdownHook);
    commandRun.onEnd(
        () -> {
          if (troupe.isDone()) {
            close(troupe);
          } else {
            DaemonThreads.run(() -> close(troupe));
          }
          removeShutdownHook(shutdownHook);
        });
    return troupe;
  }

  private static void removeShutdownHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and the process ends with it.
    }
  }

  private static void close(CompletableFuture<Troupe> troupe) {
    troupe.thenAccept(Troupe::close).exceptionally(neverStarted -> null).join();
  }
}
