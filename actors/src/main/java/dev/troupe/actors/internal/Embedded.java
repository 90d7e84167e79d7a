package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.Running;
import dev.troupe.actors.internal.cluster.Client;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Command;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An ActorSystem that holds one coordinator, for callers who are not actors. */
public final class Embedded implements AutoCloseable {
  private sealed interface Request {}

  private record Start(Ticket<?> ticket) implements Request {}

  private record Forward(Command command) implements Request {}

  private final ActorSystem<Request> system;
  private final Set<Ticket<?>> open = ConcurrentHashMap.newKeySet();
  private volatile @Nullable JobFailedException ended;

  private final Optional<Agency> agency;

  private Embedded(int workers, Optional<Agency> agency) {
    this.agency = agency;
    system =
        Systems.startLocal(guardian(CoordinatorActor.create(Worker.create(), workers, agency)));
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
    return new Embedded(workers, Optional.empty());
  }

  /** Returns once the cluster has supplied workers. */
  public static Embedded cluster(Choices settings) {
    Client client = new Client(settings, false);
    Embedded runtime = new Embedded(settings.workers(), Optional.of(client));
    try {
      client.awaitWorkers();
      return runtime;
    } catch (JobFailedException e) {
      runtime.close();
      throw e;
    }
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
    agency.ifPresent(Agency::close);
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
