package dev.troupe.actors.internal.cluster.node;

import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.actors.internal.cluster.SeedNodes;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The addresses of the nodes that this node has learned about, whichever cluster they are in now.
 * They are kept across restarts of the node's ActorSystem, and only one system uses them at a time.
 * Thread-safe.
 */
final class KnownNodes {
  private static final Duration RETENTION = Duration.ofDays(1);

  private final SeedNodes seeds;
  private final Map<Endpoint, Long> lastSeen = new ConcurrentHashMap<>();
  private volatile boolean everJoined;

  KnownNodes(SeedNodes seeds) {
    this.seeds = seeds;
  }

  void markSeen(Endpoint node) {
    lastSeen.put(node, System.nanoTime());
  }

  Set<Endpoint> all() {
    lastSeen.values().removeIf(seen -> System.nanoTime() - seen > RETENTION.toNanos());
    Set<Endpoint> nodes = seeds.current();
    nodes.addAll(lastSeen.keySet());
    return nodes;
  }

  void markJoined() {
    everJoined = true;
  }

  /** Whether this node has ever been up in a cluster. */
  boolean everJoined() {
    return everJoined;
  }
}
