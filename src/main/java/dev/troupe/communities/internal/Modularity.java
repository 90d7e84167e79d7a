package dev.troupe.communities.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;

/**
 * Newman's modularity: Q = Σ (inside(c) / 2m − γ (volume(c) / 2m)²) over the communities c, where
 * inside counts each edge within c from both ends, and γ is the resolution.
 */
public final class Modularity {
  private Modularity() {}

  /** Ignores direction and self-loops, and gives 0 for a graph without edges. */
  public static double of(CsrGraph graph, boolean weighted, int[] communities, double resolution) {
    return of(LouvainGraph.undirected(graph, weighted), communities, resolution);
  }

  /**
   * Returns the modularity of the communities, or 0 if there are no edges. Every arc must have a
   * reverse arc.
   */
  public static double of(Adjacency arcs, int[] communities, double resolution) {
    WorkMeter meter = new WorkMeter();
    double largest = arcs.greatestWeight();
    double[] volumes = new double[1 + Arrays.stream(communities).max().orElse(-1)];
    double inside = 0;
    for (int v = 0; v < communities.length; v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        double weight = arcs.weight(arc) / largest;
        volumes[communities[v]] += weight;
        inside += communities[arcs.targets()[arc]] == communities[v] ? weight : 0;
      }
      meter.add(4L * (1 + arcs.degree(v)));
    }
    double total = Arrays.stream(volumes).sum();
    return total == 0
        ? 0
        : inside / total
            - resolution
                * Arrays.stream(volumes).map(volume -> volume / total * (volume / total)).sum();
  }
}
