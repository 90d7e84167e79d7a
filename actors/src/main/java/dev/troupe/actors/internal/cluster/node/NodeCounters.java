package dev.troupe.actors.internal.cluster.node;

import java.util.concurrent.atomic.LongAdder;

/** What a node has done since it started, for its metrics. Thread-safe. */
public final class NodeCounters {
  final LongAdder tasksCompleted = new LongAdder();
  final LongAdder tasksFailed = new LongAdder();
  final LongAdder busyNanos = new LongAdder();
  final LongAdder cacheHits = new LongAdder();
  final LongAdder cacheMisses = new LongAdder();
  final LongAdder failedPeerFetches = new LongAdder();
  final LongAdder bytesFromClients = new LongAdder();
  final LongAdder bytesToClients = new LongAdder();
  final LongAdder bytesFromPeers = new LongAdder();
  final LongAdder bytesToPeers = new LongAdder();
}
