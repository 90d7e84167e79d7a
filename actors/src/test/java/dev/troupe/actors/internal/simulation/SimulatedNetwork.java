package dev.troupe.actors.internal.simulation;

import akka.actor.ExtendedActorSystem;
import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.Adapter;
import dev.troupe.protocol.internal.wire.WireMessage;
import dev.troupe.protocol.internal.wire.WireSerializer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Carries serialized messages between simulated processes. It delays them, drops some and
 * duplicates some. Like Artery, it preserves order only from one process to one actor. A duplicate
 * arrives after the original, sometimes long after.
 */
final class SimulatedNetwork {
  private static final WireSerializer SERIALIZER =
      new WireSerializer((ExtendedActorSystem) Adapter.toClassic(SimulatedSystem.SYSTEM));

  private final EventLoop loop;
  private final long mostDelayNanos;
  private final Map<String, Long> lastArrival = new HashMap<>();
  private final Map<String, Long> cutOffUntil = new HashMap<>();
  private double lossRate;

  SimulatedNetwork(EventLoop loop, Duration mostDelay, double lossRate) {
    this.loop = loop;
    this.mostDelayNanos = mostDelay.toNanos();
    this.lossRate = lossRate;
  }

  void stopLosing() {
    lossRate = 0;
  }

  void cutOff(String process, Duration length) {
    cutOffUntil.merge(process, loop.now() + length.toNanos(), Math::max);
  }

  boolean connects(String one, String other) {
    return loop.now()
        >= Math.max(cutOffUntil.getOrDefault(one, 0L), cutOffUntil.getOrDefault(other, 0L));
  }

  <T extends WireMessage> void send(String from, ActorRef<T> to, T message) {
    String route = from + " " + to.path().toStringWithoutAddress();
    SplittableRandom random = loop.random(route);
    if (!connects(from, EventLoop.processOf(to.path())) || random.nextDouble() < lossRate) {
      return;
    }
    byte[] bytes = SERIALIZER.toBinary(message);
    Runnable delivery = () -> to.unsafeUpcast().tell(SERIALIZER.fromBinaryJava(bytes, null));
    long arrival =
        lastArrival.merge(route, loop.now() + random.nextLong(mostDelayNanos), Math::max);
    loop.after(Duration.ofNanos(arrival - loop.now()), delivery);
    if (random.nextDouble() < 2 * lossRate) {
      long late = random.nextLong(random.nextBoolean() ? 50_000_000L : 20_000_000_000L);
      loop.after(Duration.ofNanos(arrival - loop.now() + late), delivery);
    }
  }
}
