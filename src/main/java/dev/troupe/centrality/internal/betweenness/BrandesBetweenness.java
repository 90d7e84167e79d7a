package dev.troupe.centrality.internal.betweenness;

import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Brandes's (2001) betweenness from a range of sources, each within its own subgraph. A source
 * costs that subgraph's arcs.
 *
 * <p>On a large grid the number of shortest paths passes the range of a double. Such a source is
 * done again with an exponent of its own beside each count.
 */
public final class BrandesBetweenness {
  /**
   * What some sources add to some sums. An index below the number of vertices stands for that
   * vertex's betweenness. The others stand for the entries of the {@link TreeDepths}, and count the
   * vertices of other trees within the radius of a vertex at that depth.
   */
  public record PartialSums(int[] indices, double[] values) {}

  private static final double GREATEST_UNSCALED_COUNT = 0x1p900;

  private final Subgraphs subgraphs;

  /**
   * μ: the pairs that a path from the source to each vertex stands for. Without {@link TreeDepths}
   * the source counts as one.
   */
  private final double[] pairs;

  private final ShortestPathDag dag;
  private final double[] pathCounts;

  /**
   * Brandes's dependency, divided by the path count σ: (μ(v) + δ(v)) / σ(v). In this form it is
   * μ(v) / σ(v) plus the sum over the successors of v.
   */
  private final double[] dependency;

  private final int[] exponents;
  private final double[] sums;
  private final IntArrayList touched = new IntArrayList();
  private final boolean[] isTouched;
  private final WorkMeter meter = new WorkMeter();

  public BrandesBetweenness(Subgraphs subgraphs) {
    this.subgraphs = subgraphs;
    int n = subgraphs.multiplicities().length;
    pairs = Arrays.stream(subgraphs.multiplicities()).asDoubleStream().toArray();
    dag = new ShortestPathDag(subgraphs);
    pathCounts = new double[n];
    dependency = new double[n];
    exponents = new int[n];
    sums = new double[n + (subgraphs.trees() == null ? 0 : subgraphs.trees().depths().length)];
    isTouched = new boolean[sums.length];
  }

  public PartialSums run(int fromSource, int toSource) {
    for (int source = fromSource; source < toSource; source++) {
      if (subgraphs.sourceCounts()[source] == 0) {
        continue;
      }
      dag.build(source);
      if (subgraphs.trees() != null) {
        countPairsBetweenTrees(source, subgraphs.trees());
      }
      if (countPaths()) {
        accumulate();
      } else {
        countAndAccumulateScaled();
      }
      addToSums(subgraphs.trees() == null ? subgraphs.sourceCounts()[source] : 1);
      meter.add(8L * dag.count + dag.dagArcCount);
    }
    return drain();
  }

  /**
   * Sets μ to the pairs within the radius between the source's tree and each other one, and adds to
   * the sums of the source's entries.
   */
  private void countPairsBetweenTrees(int source, TreeDepths trees) {
    int first = trees.starts()[source];
    int last = trees.starts()[source + 1] - 1;
    int entryBase = pairs.length;
    for (int i = 1; i < dag.count; i++) {
      int target = dag.order[i];
      long left = subgraphs.radius() - dag.distance(target);
      // The target's vertices up to this entry are within the radius of the source's whole tree.
      int entry =
          Math.max(trees.starts()[target], trees.entryUpTo(target, left - trees.depths()[last]));
      pairs[target] = 0;
      for (int counted = 0;
          entry < trees.starts()[target + 1] && trees.depths()[entry] <= left;
          entry++) {
        int deepest = trees.entryUpTo(source, left - trees.depths()[entry]);
        double vertices = trees.cumulative()[entry] - counted;
        counted = trees.cumulative()[entry];
        pairs[target] += vertices * trees.cumulative()[deepest];
        sums[entryBase + deepest] += vertices;
        meter.add(4);
      }
    }
    for (int entry = last; entry > first; entry--) {
      sums[entryBase + entry - 1] += sums[entryBase + entry];
      touch(entryBase + entry);
    }
    sums[entryBase + first] = 0;
  }

  private void touch(int index) {
    if (!isTouched[index]) {
      isTouched[index] = true;
      touched.add(index);
    }
  }

  private PartialSums drain() {
    // Ascending vertices are much faster to add to the totals, so a scan lists them in order when
    // many were touched.
    int[] vertices =
        touched.size() > sums.length / 16
            ? SlicedLoops.filter(sums.length, v -> isTouched[v])
            : touched.toIntArray();
    IntArrayList through = new IntArrayList(touched.size());
    DoubleArrayList values = new DoubleArrayList(touched.size());
    SlicedLoops.forEach(
        vertices.length,
        i -> {
          int v = vertices[i];
          if (sums[v] > 0) {
            through.add(v);
            values.add(sums[v]);
          }
          sums[v] = 0;
          isTouched[v] = false;
        });
    touched.clear();
    return new PartialSums(through.toIntArray(), values.toDoubleArray());
  }

  /**
   * Counts the shortest paths from the source to each vertex, and returns whether the counts stayed
   * small enough to use without scaling.
   */
  private boolean countPaths() {
    pathCounts[dag.order[0]] = 1;
    for (int i = 0; i < dag.dagArcCount; ) {
      for (int end = SlicedLoops.batchEnd(i, dag.dagArcCount); i < end; i++) {
        pathCounts[ShortestPathDag.head(dag.dagArcs[i])] +=
            pathCounts[ShortestPathDag.tail(dag.dagArcs[i])];
      }
    }
    return initialiseDependencies();
  }

  private boolean initialiseDependencies() {
    boolean inRange = true;
    for (int i = 0; i < dag.count; ) {
      for (int end = SlicedLoops.batchEnd(i, dag.count); i < end; i++) {
        int v = dag.order[i];
        dependency[v] = pairs[v] / pathCounts[v];
        inRange &= pathCounts[v] <= GREATEST_UNSCALED_COUNT;
      }
    }
    return inRange;
  }

  private void accumulate() {
    int last = dag.dagArcCount - 1;
    for (int i = 0; i < dag.dagArcCount; ) {
      for (int end = SlicedLoops.batchEnd(i, dag.dagArcCount); i < end; i++) {
        long link = dag.dagArcs[last - i];
        dependency[ShortestPathDag.tail(link)] += dependency[ShortestPathDag.head(link)];
      }
    }
  }

  /**
   * Counts shortest paths and accumulates dependencies when the counts are too large for plain
   * doubles. The number of shortest paths to v is {@code pathCounts[v]} times 2 to the power {@code
   * exponents[v]}, and the dependency of v is scaled the opposite way.
   */
  private void countAndAccumulateScaled() {
    for (int i = 0; i < dag.count; i++) {
      pathCounts[dag.order[i]] = i == 0 ? 1 : 0;
      exponents[dag.order[i]] = 0;
      meter.add(2);
    }
    for (int i = 0; i < dag.dagArcCount; i++) {
      int v = ShortestPathDag.tail(dag.dagArcs[i]);
      int w = ShortestPathDag.head(dag.dagArcs[i]);
      int larger = Math.max(exponents[v], exponents[w]);
      double sum =
          Math.scalb(pathCounts[w], exponents[w] - larger)
              + Math.scalb(pathCounts[v], exponents[v] - larger);
      exponents[w] = larger + Math.getExponent(sum);
      pathCounts[w] = Math.scalb(sum, -Math.getExponent(sum));
      meter.add(8);
    }
    initialiseDependencies();
    for (int i = dag.dagArcCount - 1; i >= 0; i--) {
      int v = ShortestPathDag.tail(dag.dagArcs[i]);
      int w = ShortestPathDag.head(dag.dagArcs[i]);
      dependency[v] += Math.scalb(dependency[w], exponents[v] - exponents[w]);
      meter.add(4);
    }
  }

  /** Adds the source's dependencies to the sums, and clears the path counts. */
  private void addToSums(double sources) {
    pathCounts[dag.order[0]] = 0;
    for (int i = 1; i < dag.count; ) {
      for (int end = SlicedLoops.batchEnd(i - 1, dag.count - 1) + 1; i < end; i++) {
        int v = dag.order[i];
        sums[v] += pathCounts[v] * (dependency[v] - pairs[v] / pathCounts[v]) * sources;
        pathCounts[v] = 0;
        touch(v);
      }
    }
  }
}
