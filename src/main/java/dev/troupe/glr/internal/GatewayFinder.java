package dev.troupe.glr.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds each community's gateway: the vertex with the most out-neighbours in other communities. */
public final class GatewayFinder {
  /** The vertices of a community that tie, ascending. The one nearest to the core wins. */
  public record Tie(int community, int core, int[] candidates) {}

  private final int[] gateways;
  private final List<Tie> ties = new ArrayList<>();

  public GatewayFinder(Adjacency arcs, ArrayPartition partition, int[] cores) {
    int[] outside = new int[arcs.vertexCount()];
    int[] most = new int[cores.length];
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < outside.length; v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        outside[v] += partition.community(arcs.targets()[arc]) != partition.community(v) ? 1 : 0;
      }
      most[partition.community(v)] = Math.max(most[partition.community(v)], outside[v]);
      meter.add(1L + arcs.degree(v));
    }
    int[] members = Permutations.ascending(partition.ofVertex());
    int[] starts = Permutations.starts(partition.ofVertex(), cores.length);
    gateways = cores.clone();
    for (int community = 0; community < cores.length; community++) {
      int wanted = most[community];
      meter.add(16L + starts[community + 1] - starts[community]);
      if (outside[cores[community]] < wanted) {
        int[] candidates =
            Arrays.stream(members, starts[community], starts[community + 1])
                .filter(v -> outside[v] == wanted)
                .toArray();
        gateways[community] = candidates[0];
        if (candidates.length > 1) {
          ties.add(new Tie(community, cores[community], candidates));
        }
      }
    }
  }

  public List<Tie> ties() {
    return ties;
  }

  public void breakTie(Tie tie, int winner) {
    gateways[tie.community()] = winner;
  }

  /** By community, once every tie is settled. */
  public int[] gateways() {
    return gateways;
  }
}
