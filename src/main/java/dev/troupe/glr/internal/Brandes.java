package dev.troupe.glr.internal;

import dev.troupe.internal.Slice;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;

/**
 * Brandes's (2001) betweenness from a range of sources, each within its own community. A source
 * costs that community's arcs.
 *
 * <p>On a large grid the number of shortest paths passes the range of a double. Such a source is
 * done again with an exponent of its own beside each count.
 */
public final class Brandes {
  /** What some sources add to the betweenness of some vertices. */
  public record Share(int[] vertices, double[] values) {}

  private static final double TOO_MANY = 0x1p900;

  private final int[] masses;
  private final PathDag dag;
  private final double[] paths;

  /** By vertex: what one shortest path to it carries, for it and for all beyond it. */
  private final double[] load;

  private final int[] exponents;
  private final double[] sums;
  private final IntArrayList credited = new IntArrayList();
  private int next;
  private int end;

  public Brandes(Interiors interiors) {
    masses = interiors.masses();
    dag = new PathDag(interiors);
    paths = new double[masses.length];
    load = new double[masses.length];
    exponents = new int[masses.length];
    sums = new double[masses.length];
  }

  public Brandes begin(int from, int to) {
    next = from;
    end = to;
    return this;
  }

  public Optional<Share> advance(Slice slice) {
    while (next < end) {
      long steps = dag.grow(next++);
      if (countPaths()) {
        accumulate();
      } else {
        countAndAccumulateWidely();
      }
      for (int i = 0; i < dag.count; i++) {
        paths[dag.order[i]] = 0;
      }
      if (slice.spend(steps + 8L * dag.count)) {
        return Optional.empty();
      }
    }
    Share share =
        new Share(credited.toIntArray(), credited.intStream().mapToDouble(v -> sums[v]).toArray());
    credited.forEach((int v) -> sums[v] = 0);
    credited.clear();
    return Optional.of(share);
  }

  /** Whether the counts stayed within range. */
  private boolean countPaths() {
    int[] successors = dag.successors;
    paths[dag.order[0]] = 1;
    for (int i = 0; i < dag.expanded; i++) {
      double count = paths[dag.order[i]];
      if (count > TOO_MANY) {
        return false;
      }
      for (int link = dag.starts[i], stop = dag.starts[i + 1]; link < stop; link++) {
        paths[successors[link]] += count;
      }
    }
    return true;
  }

  private void accumulate() {
    int[] successors = dag.successors;
    for (int i = dag.expanded; i < dag.count; i++) {
      load[dag.order[i]] = masses[dag.order[i]] / paths[dag.order[i]];
    }
    for (int i = dag.expanded - 1; i > 0; i--) {
      double beyond = 0;
      for (int link = dag.starts[i], stop = dag.starts[i + 1]; link < stop; link++) {
        beyond += load[successors[link]];
      }
      credit(dag.order[i], beyond);
    }
  }

  /** A count is now {@code paths} times two to its exponent, and a load is divided by the same. */
  private void countAndAccumulateWidely() {
    for (int i = 0; i < dag.count; i++) {
      paths[dag.order[i]] = i == 0 ? 1 : 0;
      exponents[dag.order[i]] = 0;
    }
    for (int i = 0; i < dag.expanded; i++) {
      int v = dag.order[i];
      exponents[v] += Math.getExponent(paths[v]);
      paths[v] = Math.scalb(paths[v], -Math.getExponent(paths[v]));
      for (int link = dag.starts[i]; link < dag.starts[i + 1]; link++) {
        int w = dag.successors[link];
        int larger = Math.max(exponents[v], exponents[w]);
        paths[w] =
            Math.scalb(paths[w], exponents[w] - larger)
                + Math.scalb(paths[v], exponents[v] - larger);
        exponents[w] = larger;
      }
    }
    for (int i = dag.count - 1; i > 0; i--) {
      int v = dag.order[i];
      double beyond = 0;
      for (int link = dag.starts[i]; i < dag.expanded && link < dag.starts[i + 1]; link++) {
        beyond +=
            Math.scalb(load[dag.successors[link]], exponents[v] - exponents[dag.successors[link]]);
      }
      credit(v, beyond);
    }
  }

  private void credit(int v, double beyond) {
    load[v] = beyond + masses[v] / paths[v];
    double through = paths[v] * beyond * masses[dag.order[0]];
    if (sums[v] == 0 && through > 0) {
      credited.add(v);
    }
    sums[v] += through;
  }
}
