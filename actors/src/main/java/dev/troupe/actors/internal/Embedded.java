package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.troupe.Running;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Command;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** An ActorSystem that holds one coordinator, for callers who are not actors. */
public final class Embedded implements AutoCloseable {
  private sealed interface Request {}

  private record Start(Ticket<?> ticket) implements Request {}

  private record Forward(Command command) implements Request {}

  private final ActorSystem<Request> system;
  private final Set<Ticket<?>> open = ConcurrentHashMap.newKeySet();
  private volatile @Nullable JobFailedException ended;

  private Embedded(Behavior<Object> coordinator, Config config) {
    // Else Akka's threads race to start SLF4J, which complains on standard error.
    LoggerFactory.getILoggerFactory();
    system = ActorSystem.create(guardian(coordinator), "troupe", config);
    system
        .getWhenTerminated()
        .whenComplete(
            (done, failure) ->
                end(
                    new JobFailedException(
                        JobFailedException.Reason.CRASHED,
                        "the runtime stopped; its heap may be too small",
                        failure)));
  }

  public static Embedded local(int workers) {
    return new Embedded(CoordinatorActor.create(Worker.create(), workers), baseConfig().resolve());
  }

  /** Leaves out the host's application.conf, which is meant for its own ActorSystem. */
  public static Config baseConfig() {
    ClassLoader loader = Embedded.class.getClassLoader();
    return ConfigFactory.parseResources(loader, "dev/troupe/embedded.conf")
        .withFallback(ConfigFactory.defaultReference(loader));
  }

  public <R> Running<R> submit(Job<R> job, Optional<Duration> timeout) {
    Ticket<R> ticket = new Ticket<>(job, timeout, command -> system.tell(new Forward(command)));
    open.add(ticket);
    ticket.whenEnded(() -> open.remove(ticket));
    JobFailedException failure = ended;
    if (failure != null) {
      ticket.fail(failure);
    } else {
      system.tell(new Start(ticket));
    }
    return ticket;
  }

  @Override
  public void close() {
    end(
        new JobFailedException(
            JobFailedException.Reason.CANCELLED, "the runtime was closed", null));
    system.terminate();
    system.getWhenTerminated().toCompletableFuture().join();
  }

  private synchronized void end(JobFailedException why) {
    JobFailedException first = ended != null ? ended : why;
    ended = first;
    open.forEach(ticket -> ticket.fail(first));
  }

  private static Behavior<Request> guardian(Behavior<Object> coordinatorBehavior) {
    return Behaviors.setup(
        context -> {
          ActorRef<Command> coordinator =
              context.spawn(coordinatorBehavior, "coordinator").narrow();
          context.watch(coordinator);
          return Behaviors.receiveMessage(
              request -> {
                if (request instanceof Start start) {
                  coordinator.tell(start.ticket().listenIn(context));
                } else if (request instanceof Forward forward) {
                  coordinator.tell(forward.command());
                }
                return Behaviors.same();
              });
        });
  }
}
