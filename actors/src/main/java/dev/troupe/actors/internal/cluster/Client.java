package dev.troupe.actors.internal.cluster;

import dev.troupe.actors.internal.Agency;
import dev.troupe.actors.internal.Choices;
import dev.troupe.actors.internal.Crew;
import dev.troupe.actors.internal.Futures;
import dev.troupe.internal.Background;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.Fault;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** A coordinator's membership of a cluster, which supplies it with remote workers. */
public final class Client implements Agency {
  private final Setup setup;
  private final boolean persistent;
  private final CompletableFuture<Void> staffed = new CompletableFuture<>();
  private final CompletableFuture<Membership> membership = new CompletableFuture<>();

  /** A persistent client joins even if nobody listens yet. */
  public Client(Choices settings, boolean persistent) {
    this.persistent = persistent;
    setup = Setup.of(settings, false);
  }

  @Override
  public Duration patience() {
    return setup.duration("worker-wait");
  }

  @Override
  public void start(Consumer<List<Crew.Hand>> onWorkers, Consumer<JobFailedException> onFailure) {
    Background.run(
        () -> {
          try {
            connect(onWorkers);
          } catch (RuntimeException | Error e) {
            membership.completeExceptionally(e);
            JobFailedException failure = Fault.of(e).toException("");
            onFailure.accept(failure);
            staffed.completeExceptionally(failure);
          }
        });
  }

  /** Waits until there are workers, or throws why there are none. */
  public void awaitWorkers() {
    Futures.await(staffed);
  }

  @Override
  public void close() {
    membership.thenAccept(Membership::close).exceptionally(neverJoined -> null).join();
  }

  private void connect(Consumer<List<Crew.Hand>> onWorkers) {
    Reach reach = new Reach(setup);
    if (!persistent) {
      reach.requireListener();
    }
    Consumer<List<Crew.Hand>> listener =
        hands -> {
          onWorkers.accept(hands);
          if (!hands.isEmpty()) {
            staffed.complete(null);
          }
        };
    Membership joining =
        new Membership(setup, 0, Recruiter.create(listener), () -> onWorkers.accept(List.of()));
    membership.complete(joining);
    if (!Futures.anyWithin(
        setup.duration("connect-timeout"), joining.firstAnswer(), joining.ended())) {
      throw Reach.failure("no node answers: " + reach.explain());
    }
    if (!Futures.anyWithin(patience(), staffed, joining.ended())) {
      throw Reach.failure(
          "no worker came within "
              + patience().toSeconds()
              + " s; see what troupe status says of "
              + String.join(",", setup.seedsAsGiven()));
    }
  }
}
