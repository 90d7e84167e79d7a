package dev.troupe.actors.internal.simulation;

import akka.actor.ActorPath;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * The event queue and virtual clock of a simulation. Every mailbox run, timer and message is an
 * event. The events run one at a time on the test's thread, in an order that depends only on the
 * seed.
 */
final class EventLoop {
  /** The loop that the simulated ActorSystem uses at the moment. */
  static EventLoop current = new EventLoop(0);

  /** The name of the actor that simulated processes live under. */
  static final String ROOT = "simulation";

  /** The process name for events that belong to no simulated process. */
  static final String NO_PROCESS = "";

  static final class Event {
    private final long time;
    private final long number;
    private final String process;
    private final Runnable action;
    boolean cancelled;

    private Event(long time, long number, String process, Runnable action) {
      this.time = time;
      this.number = number;
      this.process = process;
      this.action = action;
    }
  }

  private final long seed;
  private final PriorityQueue<Event> events =
      new PriorityQueue<>(
          Comparator.<Event>comparingLong(event -> event.time)
              .thenComparingLong(event -> event.number));
  private final Map<String, SplittableRandom> randoms = new HashMap<>();
  private final Map<String, Long> pausedUntil = new HashMap<>();
  private long now;
  private long scheduled;
  private String running = NO_PROCESS;

  EventLoop(long seed) {
    this.seed = seed;
  }

  void makeCurrent() {
    current = this;
  }

  static String processOf(ActorPath path) {
    List<String> elements = new ArrayList<>();
    path.getElements().forEach(elements::add);
    return elements.size() > 2 && elements.get(1).equals(ROOT) ? elements.get(2) : NO_PROCESS;
  }

  long now() {
    return now;
  }

  /**
   * Each actor and each connection draws from a generator of its own, because Akka visits an
   * actor's watchers in an order that differs from run to run.
   */
  SplittableRandom random(String name) {
    return randoms.computeIfAbsent(
        name, unused -> new SplittableRandom(seed * 31 + name.hashCode()));
  }

  Event after(long nanos, String process, Runnable action) {
    Event event = new Event(now + nanos, scheduled++, process, action);
    events.add(event);
    return event;
  }

  Event after(Duration delay, Runnable action) {
    return after(delay.toNanos(), NO_PROCESS, action);
  }

  /** A timer belongs to the process that sets it, and is held up when that is paused. */
  Event timer(long nanos, Runnable action) {
    return after(nanos, running, action);
  }

  /**
   * Schedules a run of an actor's mailbox after a random delay: usually under 0.2 ms, and one time
   * in a hundred up to 50 ms.
   */
  void runMailbox(ActorPath actor, Runnable mailbox) {
    SplittableRandom random = random(actor.toStringWithoutAddress());
    after(
        random.nextLong(random.nextInt(100) == 0 ? 50_000_000 : 200_000),
        processOf(actor),
        mailbox);
  }

  void pause(String process, Duration length) {
    pausedUntil.merge(process, now + length.toNanos(), Math::max);
  }

  /** Runs events until the condition holds, and says whether it did within the time. */
  boolean runUntil(BooleanSupplier condition, Duration limit) {
    long end = now + limit.toNanos();
    while (!condition.getAsBoolean()) {
      if (events.isEmpty() || events.peek().time > end) {
        now = end;
        return false;
      }
      Event event = events.remove();
      now = event.time;
      long pause = pausedUntil.getOrDefault(event.process, 0L) - now;
      if (pause > 0) {
        after(pause, event.process, () -> run(event));
      } else {
        run(event);
      }
    }
    return true;
  }

  void runFor(Duration length) {
    runUntil(() -> false, length);
  }

  private void run(Event event) {
    if (!event.cancelled) {
      running = event.process;
      event.action.run();
      running = NO_PROCESS;
    }
  }
}
