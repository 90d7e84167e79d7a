package dev.troupe.launch.internal.session;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.launch.internal.Caller;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.Main;
import dev.troupe.launch.internal.command.BaseCommand;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The command line's commands, each with the bindings that no request is using. */
final class CommandPool {
  /** These commands run until their process ends. */
  private static final Set<String> NOT_IN_A_SESSION = Set.of("node", "session");

  private final Map<String, Class<? extends BaseCommand>> commands = Main.commands();
  private final Map<String, Queue<CommandBinding>> idle = new ConcurrentHashMap<>();

  /** Runs the request's command, and returns its exit status. */
  int execute(Request.Run request, Caller caller) {
    Class<? extends BaseCommand> type = commands.get(request.command());
    if (type == null || NOT_IN_A_SESSION.contains(request.command())) {
      throw new BadInputException(
          "a session has no command " + MessageText.quote(request.command()));
    }
    Queue<CommandBinding> bindings =
        idle.computeIfAbsent(request.command(), unused -> new ConcurrentLinkedQueue<>());
    CommandBinding binding = Objects.requireNonNullElseGet(bindings.poll(), () -> newBinding(type));
    int status = binding.bind(request).execute(caller);
    // The thread of a command that was cancelled may still be reading its flags.
    if (status != ExitStatus.FAILED) {
      bindings.add(binding);
    }
    return status;
  }

  private static CommandBinding newBinding(Class<? extends BaseCommand> type) {
    try {
      return new CommandBinding(type.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make a " + type, e);
    }
  }
}
