package dev.troupe.actors.internal.scheduler;

import dev.troupe.job.internal.task.PartitionAffinity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Assigns the ranges of a partitioned graph to nodes, by rendezvous hashing with bounded loads.
 * Each pair of a range and a node has a pseudo-random score, and the best pairs are taken first
 * until a node has its share, which is in proportion to its memory.
 *
 * <p>The result depends only on the nodes and on the number of ranges. So every job and every
 * client finds a range on the same node, and few ranges move when a node comes or goes.
 */
final class PartitionPlacement {

  /** A graph with more ranges repeats the placement of this many. */
  private static final int MOST_SLOTS = 1024;

  private record Pair(int slot, WorkerNode node, double score) {}

  private final List<WorkerNode> nodes;
  private final Map<Integer, String[]> bySlotCount = new HashMap<>();

  PartitionPlacement(List<WorkerNode> nodes) {
    this.nodes = nodes;
  }

  /** The address of the node for a range. There must be some node. */
  String nodeOf(PartitionAffinity affinity) {
    int slots = Math.min(affinity.ranges(), MOST_SLOTS);
    return bySlotCount.computeIfAbsent(slots, this::place)[affinity.range() % slots];
  }

  private String[] place(int slots) {
    List<Pair> pairs = new ArrayList<>();
    for (WorkerNode node : nodes) {
      SplittableRandom random = new SplittableRandom(node.address().hashCode());
      for (int slot = 0; slot < slots; slot++) {
        pairs.add(new Pair(slot, node, -StrictMath.log(random.nextDouble()) / weight(node)));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::score));

    double total = nodes.stream().mapToDouble(PartitionPlacement::weight).sum();
    Map<String, Integer> taken = new HashMap<>();
    String[] nodeOfSlot = new String[slots];
    // Every node gets the whole part of its share before any gets the fraction.
    for (double slack : new double[] {0, 1}) {
      for (Pair pair : pairs) {
        String address = pair.node().address();
        double share = slots * weight(pair.node()) / total;
        if (nodeOfSlot[pair.slot()] == null
            && taken.getOrDefault(address, 0) + 1 <= share + slack) {
          nodeOfSlot[pair.slot()] = address;
          taken.merge(address, 1, Integer::sum);
        }
      }
    }
    return nodeOfSlot;
  }

  private static double weight(WorkerNode node) {
    return (double) Math.max(1, node.memory());
  }
}
