package dev.troupe.actors.internal.cluster.node;

import dev.troupe.NodeMetric;
import dev.troupe.internal.Heap;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/** Names and describes what a node measures. */
final class NodeMetrics {

  private NodeMetrics() {}

  static List<NodeMetric> of(NodeResources node, int workers) {
    NodeCounters counts = node.counters();
    return List.of(
        gauge("workers", "The workers of this node.", workers),
        gauge("jobs", "The jobs that this node's clients are running.", node.jobs().size()),
        counter("tasks", "Tasks that were completed.", counts.tasksCompleted),
        counter("failed_tasks", "Tasks that threw.", counts.tasksFailed),
        new NodeMetric(
            "troupe_busy_seconds_total",
            "The time that completed tasks took on their workers.",
            true,
            counts.busyNanos.doubleValue() / 1e9),
        gauge("heap_used_bytes", "The heap that is in use, garbage included.", Heap.usedBytes()),
        gauge("heap_max_bytes", "The most that the heap may grow to.", Heap.maxBytes()),
        gauge(
            "claimed_bytes",
            "The working memory that the running jobs have claimed.",
            node.budget().claimedBytes()),
        gauge("cache_bytes", "The size of the graphs in the cache.", node.cache().bytes()),
        gauge("cache_max_bytes", "The most that the cache may hold.", node.cache().capacity()),
        counter(
            "cache_hits",
            "Pieces of graphs that were in the cache when they were needed.",
            counts.cacheHits),
        counter(
            "cache_misses",
            "Pieces of graphs that were not in the cache when they were needed.",
            counts.cacheMisses),
        counter("client_received_bytes", "Data that came from clients.", counts.bytesFromClients),
        counter("client_sent_bytes", "Data that went to clients.", counts.bytesToClients),
        counter("peer_received_bytes", "Data that came from other nodes.", counts.bytesFromPeers),
        counter("peer_sent_bytes", "Data that went to other nodes.", counts.bytesToPeers),
        counter(
            "failed_peer_fetches",
            "Fetches from another node that stalled or brought damaged data.",
            counts.failedPeerFetches));
  }

  private static NodeMetric gauge(String name, String description, long value) {
    return new NodeMetric("troupe_" + name, description, false, (double) value);
  }

  private static NodeMetric counter(String name, String description, LongAdder value) {
    return new NodeMetric("troupe_" + name + "_total", description, true, value.doubleValue());
  }
}
