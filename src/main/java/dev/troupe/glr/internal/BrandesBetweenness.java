package dev.troupe.glr.internal;

import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Brandes's (2001) betweenness from a range of sources, each within its own community. A source
 * costs that community's arcs.
 *
 * <p>On a large grid the number of shortest paths passes the range of a double. Such a source is
 * done again with an exponent of its own beside each count.
 */
public final class BrandesBetweenness {
  /** What some sources add to the betweenness of some vertices. */
  public record PartialSums(int[] vertices, double[] values) {}

  private static final double TOO_MANY = 0x1p900;

  private final int[] masses;
  private final ShortestPathDag dag;
  private final double[] paths;

  /** By vertex: what one shortest path to it carries, for it and for all beyond it. */
  private final double[] load;

  private final int[] exponents;
  private final double[] sums;
  private final IntArrayList credited = new IntArrayList();
  private final boolean[] isCredited;
  private final WorkMeter meter = new WorkMeter();

  public BrandesBetweenness(CommunitySubgraphs interiors) {
    masses = interiors.masses();
    dag = new ShortestPathDag(interiors);
    paths = new double[masses.length];
    load = new double[masses.length];
    exponents = new int[masses.length];
    sums = new double[masses.length];
    isCredited = new boolean[masses.length];
  }

  public PartialSums run(int fromSource, int toSource) {
    for (int source = fromSource; source < toSource; source++) {
      dag.grow(source);
      if (countPaths()) {
        accumulate();
      } else {
        countAndAccumulateWidely();
      }
      credit();
      meter.book(8L * dag.count + dag.linkCount);
    }
    return drain();
  }

  private PartialSums drain() {
    // A large share is added far sooner if its vertices ascend.
    int[] vertices =
        credited.size() > sums.length / 16
            ? SlicedLoops.filter(sums.length, v -> isCredited[v])
            : credited.toIntArray();
    IntArrayList through = new IntArrayList(credited.size());
    DoubleArrayList values = new DoubleArrayList(credited.size());
    SlicedLoops.forEach(
        vertices.length,
        i -> {
          int v = vertices[i];
          if (sums[v] > 0) {
            through.add(v);
            values.add(sums[v]);
          }
          sums[v] = 0;
          isCredited[v] = false;
        });
    credited.clear();
    return new PartialSums(through.toIntArray(), values.toDoubleArray());
  }

  /** Whether the counts stayed within range. */
  private boolean countPaths() {
    paths[dag.order[0]] = 1;
    for (int i = 0; i < dag.linkCount; ) {
      for (int end = SlicedLoops.batchEnd(i, dag.linkCount); i < end; i++) {
        paths[ShortestPathDag.head(dag.links[i])] += paths[ShortestPathDag.tail(dag.links[i])];
      }
    }
    return loadOwnMasses();
  }

  private boolean loadOwnMasses() {
    boolean inRange = true;
    for (int i = 0; i < dag.count; ) {
      for (int end = SlicedLoops.batchEnd(i, dag.count); i < end; i++) {
        int v = dag.order[i];
        load[v] = masses[v] / paths[v];
        inRange &= paths[v] <= TOO_MANY;
      }
    }
    return inRange;
  }

  private void accumulate() {
    int last = dag.linkCount - 1;
    for (int i = 0; i < dag.linkCount; ) {
      for (int end = SlicedLoops.batchEnd(i, dag.linkCount); i < end; i++) {
        long link = dag.links[last - i];
        load[ShortestPathDag.tail(link)] += load[ShortestPathDag.head(link)];
      }
    }
  }

  /** A count is now {@code paths} times two to its exponent, and a load is divided by the same. */
  private void countAndAccumulateWidely() {
    for (int i = 0; i < dag.count; i++) {
      paths[dag.order[i]] = i == 0 ? 1 : 0;
      exponents[dag.order[i]] = 0;
      meter.book(2);
    }
    for (int i = 0; i < dag.linkCount; i++) {
      int v = ShortestPathDag.tail(dag.links[i]);
      int w = ShortestPathDag.head(dag.links[i]);
      int larger = Math.max(exponents[v], exponents[w]);
      double sum =
          Math.scalb(paths[w], exponents[w] - larger) + Math.scalb(paths[v], exponents[v] - larger);
      exponents[w] = larger + Math.getExponent(sum);
      paths[w] = Math.scalb(sum, -Math.getExponent(sum));
      meter.book(8);
    }
    loadOwnMasses();
    for (int i = dag.linkCount - 1; i >= 0; i--) {
      int v = ShortestPathDag.tail(dag.links[i]);
      int w = ShortestPathDag.head(dag.links[i]);
      load[v] += Math.scalb(load[w], exponents[v] - exponents[w]);
      meter.book(4);
    }
  }

  /** Adds what passes through each vertex, and clears the counts. */
  private void credit() {
    double sources = masses[dag.order[0]];
    paths[dag.order[0]] = 0;
    for (int i = 1; i < dag.count; ) {
      for (int end = SlicedLoops.batchEnd(i - 1, dag.count - 1) + 1; i < end; i++) {
        int v = dag.order[i];
        sums[v] += paths[v] * (load[v] - masses[v] / paths[v]) * sources;
        paths[v] = 0;
        if (!isCredited[v]) {
          isCredited[v] = true;
          credited.add(v);
        }
      }
    }
  }
}
