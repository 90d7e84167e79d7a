package dev.troupe.communities.internal;

import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Builds the next level, with a vertex for each group. Its pages can be filled at the same time,
 * and more than once.
 */
public record Aggregation(LouvainGraph fine, VertexGroups groups, LouvainGraph coarse) {
  public static Aggregation of(LouvainGraph fine, VertexGroups groups) {
    return new Aggregation(
        fine,
        groups,
        LouvainGraph.empty(
            groups.count(),
            Math.min(fine.steps() / 2, (long) groups.count() * groups.count()),
            fine.pageSteps()));
  }

  /** The vertices and arcs that filling a page reads. */
  public long steps(int page) {
    return groups.steps(fine, coarse.firstOf(page), coarse.firstOf(page + 1));
  }

  public void fill(int page, CommunityWeights weights) {
    int from = coarse.firstOf(page);
    int[] offsets = new int[coarse.firstOf(page + 1) - from + 1];
    IntArrayList targets = new IntArrayList();
    LongArrayList strengths = new LongArrayList();
    WorkMeter meter = new WorkMeter();
    for (int row = 1; row < offsets.length; row++) {
      int group = from + row - 1;
      long volume = 0;
      for (int i = groups.starts()[group]; i < groups.starts()[group + 1]; i++) {
        int v = groups.members()[i];
        volume += fine.volumes()[v];
        meter.add(4L * (1 + addArcs(v, weights)));
      }
      coarse.volumes()[group] = volume;
      for (int i = 0; i < weights.count; i++) {
        long strength = weights.take(weights.listed[i]);
        if (weights.listed[i] != group) {
          targets.add(weights.listed[i]);
          strengths.add(strength);
        }
      }
      weights.count = 0;
      offsets[row] = targets.size();
    }
    coarse.pages()[page] =
        new LouvainGraph.Page(from, offsets, targets.toIntArray(), strengths.toLongArray());
  }

  private int addArcs(int vertex, CommunityWeights weights) {
    LouvainGraph.Page page = fine.page(vertex);
    for (int arc = page.start(vertex), end = page.end(vertex); arc < end; arc++) {
      weights.add(groups.ofVertex()[page.targets()[arc]], page.strength(arc));
    }
    return page.end(vertex) - page.start(vertex);
  }
}
