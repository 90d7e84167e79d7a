package dev.troupe.communities.internal;

import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;

/**
 * Groups of vertices, numbered in the order of their earliest vertices.
 *
 * @param members the vertices by group; those of group g run from {@code starts[g]} up to {@code
 *     starts[g + 1]}
 */
public record VertexGroups(int[] ofVertex, int[] members, int[] starts) {
  /** The old numbers must be below the number of vertices. */
  public static VertexGroups of(int[] groups) {
    int[] ofVertex = Permutations.numberByFirstOccurrence(groups);
    return new VertexGroups(
        ofVertex,
        Permutations.ascending(ofVertex),
        Permutations.starts(ofVertex, Arrays.stream(ofVertex).max().orElse(-1) + 1));
  }

  public int count() {
    return starts.length - 1;
  }

  /** For each group, the value of its first vertex, numbered anew from 0. */
  public int[] labels(int[] ofVertices) {
    int[] numbers = Permutations.numberByFirstOccurrence(ofVertices);
    return SlicedLoops.map(count(), group -> numbers[members[starts[group]]]);
  }

  /** For each vertex, the value of its group. */
  public int[] project(int[] ofGroups) {
    return SlicedLoops.map(ofVertex.length, v -> ofGroups[ofVertex[v]]);
  }

  /** The vertices and arcs of a range of groups. */
  public long steps(LouvainGraph graph, int from, int to) {
    long steps = 0;
    for (int i = starts[from]; i < starts[to]; i++) {
      steps += 1 + graph.degree(members[i]);
    }
    return steps;
  }
}
