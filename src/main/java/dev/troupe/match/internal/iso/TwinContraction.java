package dev.troupe.match.internal.iso;

import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.TwinClasses;

/**
 * A graph in which each class of twins is contracted to one vertex, with the members of each class,
 * by which a map is expanded again.
 */
record TwinContraction(ColouredGraph graph, int[] signedSizes, int[] members, int[] starts) {
  static TwinContraction of(ColouredGraph whole) {
    TwinClasses twins = TwinClasses.of(whole);
    int[] leaders = SlicedLoops.filter(whole.size(), v -> twins.representative()[v] == v);
    int[] classOf = new int[whole.size()];
    SlicedLoops.forEach(leaders.length, i -> classOf[leaders[i]] = i);
    SlicedLoops.forEach(classOf.length, v -> classOf[v] = classOf[twins.representative()[v]]);
    int[] members = Permutations.ascending(classOf);
    int[] starts = Permutations.starts(classOf, leaders.length);
    // The size of a class, negative if its twins are joined to each other.
    int[] signedSizes =
        SlicedLoops.map(
            leaders.length,
            i ->
                (starts[i + 1] - starts[i])
                    * (whole.out().has(leaders[i], members[starts[i + 1] - 1]) ? -1 : 1));
    return new TwinContraction(
        leaders.length == whole.size() ? whole : whole.induced(leaders),
        signedSizes,
        members,
        starts);
  }

  long key(int vertex) {
    return ColouredGraphPair.key(graph.colours()[vertex], signedSizes[vertex]);
  }

  /** Turns a map of the classes into one of their members. */
  int[] expand(int[] images, TwinContraction other) {
    int[] expanded = new int[members.length];
    for (int i = 0; i < images.length; i++) {
      for (int k = 0; k < starts[i + 1] - starts[i]; k++) {
        expanded[members[starts[i] + k]] = other.members[other.starts[images[i]] + k];
      }
      Coroutine.checkpoint(4L * (starts[i + 1] - starts[i]));
    }
    return expanded;
  }
}
