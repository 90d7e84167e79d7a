package dev.troupe.communities.internal;

import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;

/**
 * Splits each community into parts. Every vertex begins alone, and in random order each that is
 * still alone joins the part that gains most. Only a vertex and a part that are both well connected
 * to the rest of their community may join.
 *
 * <p>Different communities can be refined at the same time, and more than once.
 */
public final class LeidenRefinement {
  private final LouvainGraph graph;
  private final VertexGroups communities;
  private final double penalty;
  private final long seed;

  /** By vertex: its part, which has the number of the vertex that the others joined. */
  private final int[] parts;

  /**
   * By part: its volume, the weight from it to the rest of its community, and whether it is one
   * vertex.
   */
  private final long[] volumes;

  private final long[] outward;
  private final boolean[] isAlone;

  public LeidenRefinement(
      LouvainGraph graph, VertexGroups communities, double resolution, long seed) {
    this.graph = graph;
    this.communities = communities;
    this.seed = seed;
    penalty = graph.penalty(resolution);
    parts = new int[graph.size()];
    volumes = new long[graph.size()];
    outward = new long[graph.size()];
    isAlone = new boolean[graph.size()];
  }

  public int[] parts() {
    return parts;
  }

  public void refine(int fromCommunity, int toCommunity, CommunityWeights weights) {
    WorkMeter meter = new WorkMeter();
    for (int community = fromCommunity; community < toCommunity; community++) {
      int[] members =
          Arrays.copyOfRange(
              communities.members(),
              communities.starts()[community],
              communities.starts()[community + 1]);
      long total = 0;
      for (int v : members) {
        separate(v);
        total += volumes[v];
        meter.add(4L * (1 + graph.degree(v)));
      }
      Rng.stream(seed, community).shuffle(members);
      for (int v : members) {
        if (isAlone[v] && isWellConnected(v, total)) {
          joinBestPart(v, total, weights);
        }
        meter.add(4L * (1 + graph.degree(v)));
      }
    }
  }

  private void separate(int v) {
    parts[v] = v;
    volumes[v] = graph.volumes()[v];
    isAlone[v] = true;
    outward[v] = 0;
    LouvainGraph.Page page = graph.page(v);
    for (int arc = page.start(v), end = page.end(v); arc < end; arc++) {
      outward[v] += areTogether(v, page.targets()[arc]) ? page.strength(arc) : 0;
    }
  }

  private void joinBestPart(int v, long total, CommunityWeights weights) {
    LouvainGraph.Page page = graph.page(v);
    for (int arc = page.start(v), end = page.end(v); arc < end; arc++) {
      if (areTogether(v, page.targets()[arc])) {
        weights.add(parts[page.targets()[arc]], page.strength(arc));
      }
    }
    int best = v;
    long weightToBest = 0;
    double most = 0;
    for (int i = 0; i < weights.count; i++) {
      int part = weights.listed[i];
      long weight = weights.take(part);
      double gain = (double) weight - penalty * (double) volumes[v] * (double) volumes[part];
      if (gain > most && isWellConnected(part, total)) {
        most = gain;
        best = part;
        weightToBest = weight;
      }
    }
    weights.count = 0;
    if (best != v) {
      parts[v] = best;
      volumes[best] += volumes[v];
      outward[best] += outward[v] - 2 * weightToBest;
      isAlone[best] = false;
    }
  }

  private boolean isWellConnected(int part, long total) {
    return (double) outward[part]
        >= penalty * (double) volumes[part] * (double) (total - volumes[part]);
  }

  private boolean areTogether(int v, int w) {
    return communities.ofVertex()[v] == communities.ofVertex()[w];
  }
}
