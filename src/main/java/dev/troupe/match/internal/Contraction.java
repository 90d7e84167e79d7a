package dev.troupe.match.internal;

import dev.troupe.internal.Orders;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A graph in which each class of twins is one vertex, and the way back. */
record Contraction(Shape shape, int[] traits, int[] members, int[] starts) {
  static Contraction of(Shape whole) {
    Twins twins = Twins.of(whole);
    int[] leaders = IntStream.range(0, whole.size()).filter(v -> twins.leader()[v] == v).toArray();
    int[] classOf = new int[whole.size()];
    IntStream.range(0, leaders.length).forEach(i -> classOf[leaders[i]] = i);
    Arrays.setAll(classOf, v -> classOf[twins.leader()[v]]);
    int[] members = Orders.ascending(classOf);
    int[] starts = Orders.starts(classOf, leaders.length);
    // The size of a class, negative if its twins are joined to each other.
    int[] traits =
        IntStream.range(0, leaders.length)
            .map(
                i ->
                    (starts[i + 1] - starts[i])
                        * (whole.out().has(leaders[i], members[starts[i + 1] - 1]) ? -1 : 1))
            .toArray();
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
    }
    return expanded;
  }
}
