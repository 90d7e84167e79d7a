package dev.troupe.launch.internal.session;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.troupe.Troupe;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.io.internal.stream.TemporaryFiles;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.StandardStreams;
import dev.troupe.launch.internal.command.LoadCommand;
import dev.troupe.launch.internal.held.HeldInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Serves one client until its input ends. Each command runs on a thread of its own, so that
 * commands can overlap and be cancelled.
 */
public final class Session implements Runnable, Closeable {
  private static final int PROTOCOL = 1;
  private static final long MILLIS_TO_WAIT_FOR_A_COMMAND = 1500;

  private final StandardStreams streams;
  private final CommandPool commands = new CommandPool();
  private final SharedRuntimes runtimes = new SharedRuntimes();
  private final HeldInputs held = new HeldInputs();
  private final Map<Long, Thread> running = new ConcurrentHashMap<>();
  private final IdleCollector collector = new IdleCollector(running::isEmpty);
  private final Path folder;
  private final RequestReader requests;
  private final ReplyWriter replies;

  public Session(StandardStreams streams) throws IOException {
    this.streams = streams;
    CompletableFuture<Troupe> runtime = runtimes.local(ParallelLoops.cores());
    folder = TemporaryFiles.useFolderOfOwn();
    JsonMapper mapper = new JsonMapper();
    requests = new RequestReader(streams.in(), mapper);
    replies = new ReplyWriter(streams.out(), mapper);
    // A command that filled the heap while the runtime's classes load would spoil them for good.
    runtime.join();
  }

  @Override
  public void run() {
    replies.send(new Reply.Ready(PROTOCOL, folder.toString()));
    try {
      for (Optional<Request> next = requests.next(); next.isPresent(); next = requests.next()) {
        collector.noteRequest();
        if (next.get() instanceof Request.Run run) {
          start(run);
        } else if (next.get() instanceof Request.Cancel cancel) {
          Optional.ofNullable(running.get(cancel.id())).ifPresent(Thread::interrupt);
        } else if (next.get() instanceof Request.Drop drop) {
          held.drop(drop.id());
          collector.noteDrop();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Cancels the commands that still run, and frees all that is held. */
  @Override
  public void close() {
    running.values().forEach(Thread::interrupt);
    for (Thread command : running.values()) {
      try {
        command.join(MILLIS_TO_WAIT_FOR_A_COMMAND);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    collector.close();
    held.close();
    runtimes.close();
  }

  /** The inputs are taken before the next request is read, because that may drop them. */
  private void start(Request.Run request) throws IOException {
    SessionCall call =
        FullHeap.retry(() -> new SessionCall(request.id(), replies, runtimes, streams.err()));
    try {
      for (FrameHeader frame : request.frames()) {
        call.provide(frame.name(), new HeldInput.Table(requests.readFrame(frame)));
      }
      request.held().forEach((name, id) -> call.provide(name, held.get(id)));
      if (isLoad(request)) {
        held.reserve(request.id());
      }
      Thread thread = DaemonThreads.thread(() -> execute(request, call));
      running.put(request.id(), thread);
      thread.start();
    } catch (RuntimeException | OutOfMemoryError e) {
      call.fail(e);
    }
  }

  private void execute(Request.Run request, SessionCall call) {
    try {
      call.end(isLoad(request) ? load(request, call) : commands.execute(request, call));
    } catch (RuntimeException | Error e) {
      call.fail(e);
    } finally {
      running.remove(request.id());
    }
  }

  private int load(Request.Run request, SessionCall call) {
    LoadCommand command =
        new LoadCommand(
            input -> {
              held.put(request.id(), input);
              call.provide(request.arguments().get(0), input);
            });
    int status = ExitStatus.FAILED;
    try {
      status = new CommandBinding(command).bind(request).execute(call);
      return status;
    } finally {
      if (status != ExitStatus.DONE) {
        held.drop(request.id());
      }
    }
  }

  private static boolean isLoad(Request.Run request) {
    return request.command().equals("load");
  }
}
