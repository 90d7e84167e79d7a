package dev.troupe.exf.internal;

import dev.troupe.graph.GraphSource;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;

/**
 * The vertices renumbered by their rising number of links, with what the kernel needs to know of
 * each. Two neighbours are joined by one <em>link</em>, whichever way their arcs run.
 *
 * @param renumbered the new number of each vertex
 * @param outDegrees by the new numbers
 * @param entries twice the number of links
 */
public record DegreeOrder(int[] renumbered, int[] outDegrees, EntropyTable entropy, long entries) {

  /** The order of a graph in which vertex v has {@code links[v]} links. */
  public static DegreeOrder of(GraphSource graph, int[] links) {
    int n = links.length;
    int[] original = Permutations.ascending(links);
    int[] outDegrees = SlicedLoops.map(n, v -> graph.outDegree(original[v]));
    return new DegreeOrder(
        Permutations.inverse(original),
        outDegrees,
        EntropyTable.of(outDegrees, n < 2 ? 0 : links[original[n - 2]]),
        Arrays.stream(links).asLongStream().sum());
  }
}
