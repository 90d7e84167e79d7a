package dev.troupe.actors.internal.simulation;

import akka.actor.AbstractScheduler;
import akka.actor.Cancellable;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.dispatch.DispatcherPrerequisites;
import akka.dispatch.ExecutorServiceConfigurator;
import akka.dispatch.ExecutorServiceFactory;
import akka.dispatch.Mailbox;
import akka.event.LoggingAdapter;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import scala.concurrent.ExecutionContext;
import scala.concurrent.duration.FiniteDuration;

/** A real ActorSystem whose threads and clock are those of the {@link EventLoop}. */
public final class SimulatedSystem {
  /** The executor of the dispatchers. Akka instantiates it from the configuration. */
  public static final class ExecutorConfigurator extends ExecutorServiceConfigurator {
    public ExecutorConfigurator(Config config, DispatcherPrerequisites prerequisites) {
      super(config, prerequisites);
    }

    @Override
    public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory threads) {
      return () -> new SimulatedExecutor(ExecutorConfigurator::enqueue);
    }

    private static void enqueue(Runnable work) {
      if (work instanceof Mailbox mailbox) {
        EventLoop.current.runMailbox(mailbox.actor().self().path(), work);
      } else {
        EventLoop.current.timer(0, work);
      }
    }
  }

  /** The scheduler that runs the timers. Akka instantiates it from the configuration. */
  public static final class VirtualScheduler extends AbstractScheduler {
    @SuppressWarnings("UnusedVariable") // Akka looks for this signature.
    public VirtualScheduler(Config config, LoggingAdapter log, ThreadFactory threads) {}

    @Override
    public Cancellable scheduleOnce(FiniteDuration delay, Runnable work, ExecutionContext context) {
      EventLoop.Event event = EventLoop.current.timer(delay.toNanos(), () -> context.execute(work));
      return new Cancellable() {
        @Override
        public boolean cancel() {
          event.cancelled = true;
          return true;
        }

        @Override
        public boolean isCancelled() {
          return event.cancelled;
        }
      };
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract.
    public Cancellable schedule(
        FiniteDuration first, FiniteDuration interval, Runnable work, ExecutionContext context) {
      throw new UnsupportedOperationException("a fixed rate would catch up after a pause");
    }

    @Override
    public double maxFrequency() {
      return 1000;
    }
  }

  /** What the test does with an actor's context, such as spawning a child. */
  interface Action extends Consumer<ActorContext<?>> {}

  private static final String CONFIG =
      """
      akka {
        daemonic = on
        use-slf4j = off
        loglevel = OFF
        stdout-loglevel = OFF
        log-dead-letters = off
        jvm-shutdown-hooks = off
        coordinated-shutdown.run-by-jvm-shutdown-hook = off
        loggers-dispatcher = akka.actor.internal-dispatcher
        scheduler.implementation = "%s"
        actor.default-dispatcher { executor = "%s", throughput = 1 }
        actor.internal-dispatcher.shutdown-timeout = 1000d
      }
      troupe.worker-dispatcher = akka.actor.default-dispatcher
      troupe.job-dispatcher = akka.actor.default-dispatcher
      """
          .formatted(VirtualScheduler.class.getName(), ExecutorConfigurator.class.getName());

  static final ActorSystem<Action> SYSTEM =
      ActorSystem.create(
          actionRunner(), "simulated", ConfigFactory.load(ConfigFactory.parseString(CONFIG)));

  static {
    EventLoop.current.runFor(Duration.ofSeconds(1));
  }

  private SimulatedSystem() {}

  static Behavior<Action> actionRunner() {
    return Behaviors.receive(
        (context, action) -> {
          action.accept(context);
          return Behaviors.same();
        });
  }
}
