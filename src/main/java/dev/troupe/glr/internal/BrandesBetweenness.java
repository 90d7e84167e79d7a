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

  private static final double GREATEST_UNSCALED_COUNT = 0x1p900;

  private final int[] multiplicities;
  private final ShortestPathDag dag;
  private final double[] pathCounts;

  /**
   * Brandes's dependency, divided by the path count σ: (μ(v) + δ(v)) / σ(v), where μ is the
   * multiplicity. In this form it is μ(v) / σ(v) plus the sum over the successors of v.
   */
  private final double[] dependency;

  private final int[] exponents;
  private final double[] sums;
  private final IntArrayList touched = new IntArrayList();
  private final boolean[] isTouched;
  private final WorkMeter meter = new WorkMeter();

  public BrandesBetweenness(CommunitySubgraphs subgraphs) {
    multiplicities = subgraphs.multiplicities();
    dag = new ShortestPathDag(subgraphs);
    pathCounts = new double[multiplicities.length];
    dependency = new double[multiplicities.length];
    exponents = new int[multiplicities.length];
    sums = new double[multiplicities.length];
    isTouched = new boolean[multiplicities.length];
  }

  public PartialSums run(int fromSource, int toSource) {
    for (int source = fromSource; source < toSource; source++) {
      dag.build(source);
      if (countPaths()) {
        accumulate();
      } else {
        countAndAccumulateScaled();
      }
      addToSums();
      meter.add(8L * dag.count + dag.dagArcCount);
    }
    return drain();
  }

  private PartialSums drain() {
    // A large share is added far sooner if its vertices ascend.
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

  /** Whether the counts stayed within range. */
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
        dependency[v] = multiplicities[v] / pathCounts[v];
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
   * The same with scaled numbers: σ(v) is {@code pathCounts[v]} times 2 to the power {@code
   * exponents[v]}, and the dependency is scaled the opposite way.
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
  private void addToSums() {
    double sources = multiplicities[dag.order[0]];
    pathCounts[dag.order[0]] = 0;
    for (int i = 1; i < dag.count; ) {
      for (int end = SlicedLoops.batchEnd(i - 1, dag.count - 1) + 1; i < end; i++) {
        int v = dag.order[i];
        sums[v] += pathCounts[v] * (dependency[v] - multiplicities[v] / pathCounts[v]) * sources;
        pathCounts[v] = 0;
        if (!isTouched[v]) {
          isTouched[v] = true;
          touched.add(v);
        }
      }
    }
  }
}
