package dev.troupe.actors.internal.scheduler;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.PartitionAffinity;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Assigns the parts of a partitioned graph to nodes. A part moves only when a node is added or
 * removed.
 */
final class PartitionPlacement {
  private final Map<PartitionAffinity, String> nodeOf = new LinkedHashMap<>();
  private final Map<String, Long> capacity = new TreeMap<>();
  private final Map<String, Long> load = new HashMap<>();

  /**
   * Updates the set of nodes, and unassigns the parts of the nodes that are gone. If a node is new,
   * this also unassigns the parts that exceed each node's fair share, so that the new node can take
   * them.
   */
  void setNodes(List<WorkerNode> nodes) {
    Set<String> before = Set.copyOf(capacity.keySet());
    capacity.clear();
    nodes.forEach(node -> capacity.put(node.address(), node.memory()));
    double fairUtilization =
        before.containsAll(capacity.keySet()) ? 1 : (double) sum(load) / (double) sum(capacity);
    for (Iterator<Map.Entry<PartitionAffinity, String>> parts = nodeOf.entrySet().iterator();
        parts.hasNext(); ) {
      Map.Entry<PartitionAffinity, String> part = parts.next();
      if (!capacity.containsKey(part.getValue())
          || utilization(part.getValue(), 0) > fairUtilization) {
        load.merge(part.getValue(), -part.getKey().bytes(), Long::sum);
        parts.remove();
      }
    }
  }

  /** The node for a part, or empty if none has room. */
  Optional<String> place(PartitionAffinity affinity) {
    if (!nodeOf.containsKey(affinity)) {
      capacity.keySet().stream()
          .min(Comparator.comparingDouble(node -> utilization(node, affinity.bytes())))
          .filter(node -> utilization(node, affinity.bytes()) <= 1)
          .ifPresent(
              node -> {
                nodeOf.put(affinity, node);
                load.merge(node, affinity.bytes(), Long::sum);
              });
    }
    return Optional.ofNullable(nodeOf.get(affinity));
  }

  /** Builds the exception which reports that these parts do not all fit on the nodes. */
  JobFailedException outOfMemoryFailure(Stream<PartitionAffinity> wanted) {
    long needed =
        Stream.concat(nodeOf.keySet().stream(), wanted)
            .distinct()
            .mapToLong(PartitionAffinity::bytes)
            .sum();
    return new JobFailedException(
        JobFailedException.Reason.OUT_OF_MEMORY,
        "the search needs at least %s of the graph, and the cluster's %s can hold %s"
            .formatted(
                MessageText.megabytes(needed),
                MessageText.count(capacity.size(), "node"),
                MessageText.megabytes(sum(capacity))),
        null);
  }

  private double utilization(String node, long moreBytes) {
    return (double) (load.getOrDefault(node, 0L) + moreBytes)
        / (double) requireNonNull(capacity.get(node));
  }

  private static long sum(Map<String, Long> bytes) {
    return bytes.values().stream().mapToLong(Long::longValue).sum();
  }
}
