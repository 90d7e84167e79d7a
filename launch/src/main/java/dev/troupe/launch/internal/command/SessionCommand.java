package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.internal.DaemonThreads;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.StandardStreams;
import dev.troupe.launch.internal.session.Session;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;

/** {@code troupe session}: runs another program's commands, and keeps its graphs loaded. */
@Command(
    name = "session",
    description = {
      "Run commands for another program, such as Python, and keep its graphs.",
      "",
      "The requests and replies are binary; docs/session.md describes them. It ends with its input or its parent."
    },
    footer = "  troupe session < requests > replies")
public final class SessionCommand extends BaseCommand {
  @Override
  int run(CommandRun commandRun) throws IOException {
    StandardStreams streams = commandRun.streams();
    require(!streams.outIsTerminal(), "a session talks to a program, and not to a terminal");
    commandRun.stopProgressBar();
    // A user's own algorithm may print, which must not get among the replies.
    System.setOut(System.err);
    Session session = new Session(streams);
    commandRun.closeAtEnd(session);
    CompletableFuture<Void> served = CompletableFuture.runAsync(session, DaemonThreads::run);
    // A child that the parent has forked may keep the input open after the parent has died.
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    if (parent.isPresent()) {
      CompletableFuture<Void> unused = parent.get().onExit().thenRun(() -> served.complete(null));
    }
    served.join();
    return ExitStatus.DONE;
  }
}
