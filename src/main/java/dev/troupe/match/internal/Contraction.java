package dev.troupe.match.internal;

import dev.troupe.graph.internal.Passes;
import dev.troupe.internal.Coroutine;
import dev.troupe.internal.Orders;

/** A graph in which each class of twins is one vertex, and the way back. */
record Contraction(Shape shape, int[] traits, int[] members, int[] starts) {
  static Contraction of(Shape whole) {
    Twins twins = Twins.of(whole);
    int[] leaders = Passes.filter(whole.size(), v -> twins.leader()[v] == v);
    int[] classOf = new int[whole.size()];
    Passes.forEach(leaders.length, i -> classOf[leaders[i]] = i);
    Passes.forEach(classOf.length, v -> classOf[v] = classOf[twins.leader()[v]]);
    int[] members = Orders.ascending(classOf);
    int[] starts = Orders.starts(classOf, leaders.length);
    // The size of a class, negative if its twins are joined to each other.
    int[] traits =
        Passes.map(
            leaders.length,
            i ->
                (starts[i + 1] - starts[i])
                    * (whole.out().has(leaders[i], members[starts[i + 1] - 1]) ? -1 : 1));
    return new Contraction(
        leaders.length == whole.size() ? whole : whole.induced(leaders), traits, members, starts);
  }

  long key(int vertex) {
    return Pair.key(shape.colours()[vertex], traits[vertex]);
  }

  /** Turns a map of the classes into one of their members. */
  int[] expand(int[] images, Contraction other) {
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
