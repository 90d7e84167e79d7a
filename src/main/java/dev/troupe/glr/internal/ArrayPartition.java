package dev.troupe.glr.internal;

import dev.troupe.communities.internal.Modularity;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;
import java.util.function.IntFunction;

/** A {@link Partition} as an array with the community of each vertex. */
public record ArrayPartition(int[] ofVertex, int communityCount, IntFunction<String> names)
    implements Partition {
  /**
   * Numbers the groups in the order of their earliest vertices. Their old numbers must be below the
   * number of vertices.
   */
  public static ArrayPartition of(int[] groups) {
    int[] ofVertex = Permutations.numberByFirstOccurrence(groups);
    int count = Arrays.stream(ofVertex).max().orElse(-1) + 1;
    return new ArrayPartition(ofVertex, count, Integer::toString);
  }

  @Override
  public int vertexCount() {
    return ofVertex.length;
  }

  @Override
  public int community(int vertex) {
    return ofVertex[vertex];
  }

  @Override
  public String name(int community) {
    return names.apply(community);
  }

  @Override
  public double modularity(Graph graph, double resolution, boolean weighted) {
    InputChecks.require(
        graph.vertexCount() == ofVertex.length, "the partition is of another graph");
    return Modularity.of(CsrGraph.of(graph), weighted, ofVertex, resolution);
  }

  public int[] sizes() {
    int[] sizes = new int[communityCount];
    SlicedLoops.forEach(ofVertex.length, v -> sizes[ofVertex[v]]++);
    return sizes;
  }

  @Override
  public String toString() {
    return MessageText.vertices(vertexCount())
        + " in "
        + MessageText.count(communityCount, "community", "communities");
  }
}
