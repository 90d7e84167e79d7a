package dev.troupe.actors.internal.facade;

import static java.util.Objects.requireNonNull;

import akka.Done;
import akka.actor.CoordinatedShutdown;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.Running;
import dev.troupe.actors.internal.ActorSystems;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.cluster.client.ClusterClient;
import dev.troupe.actors.internal.coordinator.CoordinatorActor;
import dev.troupe.actors.internal.coordinator.CoordinatorProxy;
import dev.troupe.actors.internal.scheduler.WorkerProvider;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Command;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** An ActorSystem that holds one coordinator, for callers who are not actors. */
public final class EmbeddedRuntime implements AutoCloseable {

  private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(20);

  private final ActorSystem<JobHandle<?>> system;
  private final Optional<WorkerProvider> provider;
  private final Set<JobHandle<?>> open = ConcurrentHashMap.newKeySet();
  private volatile @Nullable JobFailedException ended;

  private EmbeddedRuntime(DefaultSettings settings, Optional<WorkerProvider> provider) {
    this.provider = provider;
    system =
        ActorSystems.startLocal(
            guardian(CoordinatorProxy.create(RuntimeEnvironment.REAL, settings, provider)));
    JobFailedException stopped =
        new JobFailedException(
            JobFailedException.Reason.CRASHED,
            "the runtime stopped; its heap may be too small",
            null);
    // After a fatal error the termination may never complete, so the jobs fail as soon as it
    // begins.
    CoordinatedShutdown.get(system)
        .addTask(
            CoordinatedShutdown.PhaseBeforeServiceUnbind(),
            "fail-jobs",
            () -> {
              end(stopped);
              return CompletableFuture.completedFuture(Done.done());
            });
  }

  public static EmbeddedRuntime local(DefaultSettings settings) {
    return new EmbeddedRuntime(settings, Optional.empty());
  }

  /** Returns once the cluster has supplied workers. */
  public static EmbeddedRuntime cluster(DefaultSettings settings) {
    ClusterClient client = new ClusterClient(settings, false);
    EmbeddedRuntime runtime = null;
    try {
      client.beginConnecting();
      runtime = new EmbeddedRuntime(settings, Optional.of(client));
      client.awaitWorkers();
      return runtime;
    } catch (Throwable thrown) {
      if (runtime != null) {
        runtime.close();
      } else {
        client.close();
      }
      throw thrown;
    }
  }

  public <R> Running<R> submit(Job<R> job, Optional<Duration> timeout) {
    JobHandle<R> handle = new JobHandle<>(requireNonNull(job, "job"), timeout);
    open.add(handle);
    handle.whenEnded(() -> open.remove(handle));
    JobFailedException failure = ended;
    if (failure != null) {
      handle.fail(failure);
    } else {
      system.tell(handle);
    }
    return handle;
  }

  /**
   * The jobs are cancelled first, so that none is reported as ended while its sink is still called.
   */
  @Override
  public void close() {
    JobFailedException closed =
        new JobFailedException(JobFailedException.Reason.CANCELLED, "the runtime was closed", null);
    refuseJobs(closed);
    CompletableFuture.allOf(
            open.stream().map(handle -> handle.cancel(closed)).toArray(CompletableFuture<?>[]::new))
        .handle((done, failure) -> true)
        .completeOnTimeout(false, 2 * CoordinatorActor.SINK_WAIT.toMillis(), TimeUnit.MILLISECONDS)
        .join();
    end(closed);
    system.terminate();
    provider.ifPresent(WorkerProvider::close);
    system
        .getWhenTerminated()
        .toCompletableFuture()
        .handle((done, failure) -> true)
        .completeOnTimeout(false, SHUTDOWN_TIMEOUT.toSeconds(), TimeUnit.SECONDS)
        .join();
  }

  private void end(JobFailedException why) {
    JobFailedException first = refuseJobs(why);
    open.forEach(handle -> handle.fail(first));
  }

  /** Fails every later submission, and returns the first reason that was given for that. */
  private synchronized JobFailedException refuseJobs(JobFailedException why) {
    JobFailedException first = ended != null ? ended : why;
    ended = first;
    return first;
  }

  /**
   * The guardian actor, which spawns an actor for each {@link JobHandle}. If the coordinator stops
   * or one of those actors fails, the ActorSystem terminates, which fails every open job.
   */
  private static Behavior<JobHandle<?>> guardian(Behavior<Command> coordinatorBehavior) {
    return Behaviors.setup(
        context -> {
          ActorRef<Command> coordinator = context.spawn(coordinatorBehavior, "coordinator");
          context.watch(coordinator);
          return Behaviors.<JobHandle<?>>receive(
              (unused, handle) -> {
                context.watch(context.spawnAnonymous(handle.submitTo(coordinator)));
                return Behaviors.same();
              },
              (unused, signal) ->
                  signal instanceof Terminated ended
                          && (ended instanceof ChildFailed
                              || ended.getRef().path().equals(coordinator.path()))
                      ? Behaviors.stopped()
                      : Behaviors.same());
        });
  }
}
