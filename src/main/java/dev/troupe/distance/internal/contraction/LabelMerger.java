package dev.troupe.distance.internal.contraction;

import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.slicing.WorkMeter;

/**
 * Gives a contracted vertex its labels. Every path from it to a hub begins with one of the arcs
 * that it had when it was contracted, so its label is the union of those neighbours' labels, with
 * each arc's length added. An entry is then dropped if an earlier hub lies on a shortest path to
 * its hub.
 *
 * <p>One instance serves one thread. The vertices of one round may be labelled at once, and twice.
 */
public final class LabelMerger {
  /** Entries by rising hub, each with the number of the neighbours' labels that hold its hub. */
  private static final class Entries {
    int[] hubs = {};
    long[] distances = {};
    int[] holders = {};
    int size;

    void makeRoom(int entries) {
      if (hubs.length < entries) {
        hubs = new int[2 * entries];
        distances = new long[2 * entries];
        holders = new int[2 * entries];
      }
    }
  }

  private final Hierarchy hierarchy;
  private final GrowingLabels labels;

  /** For each hub of the label in hand, its distance. */
  private final long[] hubDistances;

  private final WorkMeter meter = new WorkMeter();
  private Entries merged = new Entries();
  private Entries spare = new Entries();

  /** Creates a merger for labels that are indexed by each vertex's rank in the hierarchy. */
  public LabelMerger(Hierarchy hierarchy, GrowingLabels labels) {
    this.hierarchy = hierarchy;
    this.labels = labels;
    hubDistances = ArcLengths.unreachable(hierarchy.order.length);
  }

  /**
   * Labels some ranks of one round, and returns the greatest distance. If the labels do not fit
   * that, widen them and call this again.
   */
  public long label(int fromRank, int toRank) {
    long greatest = 0;
    for (int rank = fromRank; rank < toRank; rank++) {
      for (int direction = 0; direction < labels.directionCount(); direction++) {
        int neighbours = mergeNeighbours(rank, direction);
        if (neighbours > 1) {
          prune(direction, neighbours);
        }
        greatest = Math.max(greatest, store(rank, direction));
        meter.add(16L * (1 + merged.size) * (1 + neighbours));
      }
    }
    return greatest;
  }

  /**
   * Direction 0 has the in-labels, which come along the arcs into the vertex. It returns the number
   * of those arcs.
   */
  private int mergeNeighbours(int rank, int direction) {
    ShortcutGraph graph = hierarchy.graph;
    long[] row = graph.row(hierarchy.order[rank]);
    int neighbours = 0;
    merged.size = 0;
    for (int at = 0; at < row.length; at += graph.stride) {
      long length = direction == 0 ? graph.lengthFrom(row, at) : ShortcutGraph.lengthTo(row, at);
      if (length != ArcLengths.UNREACHABLE) {
        merge(
            labels.filledBy(direction)[hierarchy.rank()[ShortcutGraph.neighbour(row, at)]], length);
        neighbours++;
      }
    }
    return neighbours;
  }

  private void merge(int[] label, long length) {
    LabelPacking packing = labels.packing();
    Entries from = merged;
    Entries into = spare;
    into.makeRoom(from.size + label[0]);
    int size = 0;
    for (int i = 0, at = 1; i < from.size || at < label[0]; size++) {
      int known = i < from.size ? from.hubs[i] : Integer.MAX_VALUE;
      int offered = at < label[0] ? packing.hub(label, at) : Integer.MAX_VALUE;
      long distance = Long.MAX_VALUE;
      int holders = 0;
      if (known <= offered) {
        distance = from.distances[i];
        holders = from.holders[i++];
      }
      if (offered <= known) {
        distance = Math.min(distance, length + packing.distance(label, at));
        holders++;
        at += packing.intsPerEntry();
      }
      into.hubs[size] = Math.min(known, offered);
      into.distances[size] = distance;
      into.holders[size] = holders;
    }
    into.size = size;
    merged = into;
    spare = from;
  }

  /**
   * A hub that all neighbours hold is kept, because no earlier hub lies on a shortest path to it
   * from any of them.
   */
  private void prune(int direction, int neighbours) {
    int[][] ofHubs = labels.filledBy(labels.directionCount() - 1 - direction);
    int kept = 0;
    for (int i = 0; i < merged.size; i++) {
      int hub = merged.hubs[i];
      long distance = merged.distances[i];
      if (merged.holders[i] == neighbours
          || !labels.packing().covers(ofHubs[hub], hubDistances, distance)) {
        hubDistances[hub] = distance;
        merged.hubs[kept] = hub;
        merged.distances[kept++] = distance;
      }
    }
    merged.size = kept;
    for (int i = 0; i < kept; i++) {
      hubDistances[merged.hubs[i]] = ArcLengths.UNREACHABLE;
    }
  }

  private long store(int rank, int direction) {
    LabelPacking packing = labels.packing();
    int[] label = new int[1 + (merged.size + 1) * packing.intsPerEntry()];
    label[0] = label.length;
    long greatest = 0;
    for (int i = 0; i < merged.size; i++) {
      packing.put(label, 1 + i * packing.intsPerEntry(), merged.hubs[i], merged.distances[i]);
      greatest = Math.max(greatest, merged.distances[i]);
    }
    packing.put(label, label.length - packing.intsPerEntry(), rank, 0);
    labels.filledBy(direction)[rank] = label;
    return greatest;
  }
}
