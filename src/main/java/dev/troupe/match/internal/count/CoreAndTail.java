package dev.troupe.match.internal.count;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A pattern's vertices, split into those that are searched for and those that are only counted. No
 * edge joins two of the tail, and each component of the pattern has a connected core.
 *
 * @param tail its classes, whose vertices have the same labels and the same edges
 */
record CoreAndTail(int[] core, List<int[]> tail) {
  /** A larger core is better served by the domains of VF2++. */
  private static final int LARGEST_CORE = 9;

  private static final int MOST_CLASSES = 4;

  /** Takes the classes of the lowest degrees into the tail, for as long as they fit. */
  static Optional<CoreAndTail> of(CsrGraph pattern) {
    Map<List<Object>, IntArrayList> classes = new LinkedHashMap<>();
    for (int u = 0;
        u < pattern.vertexCount() && classes.size() <= LARGEST_CORE + MOST_CLASSES;
        u++) {
      classes.computeIfAbsent(requirements(pattern, u), unused -> new IntArrayList()).add(u);
    }
    if (classes.isEmpty() || classes.size() > LARGEST_CORE + MOST_CLASSES) {
      return Optional.empty();
    }
    BidirectionalGraph arcs = BidirectionalGraph.ofHops(pattern);
    CoreAndTail split = new CoreAndTail(SlicedLoops.identity(pattern.vertexCount()), List.of());
    List<int[]> byDegree =
        classes.values().stream()
            .map(IntArrayList::toIntArray)
            .sorted(
                Comparator.<int[]>comparingInt(members -> arcs.degree(members[0]))
                    .thenComparingInt(members -> -members.length))
            .toList();
    for (int[] members : byDegree) {
      CoreAndTail before = split;
      split =
          Stream.of(members, Arrays.copyOfRange(members, 1, members.length))
              .filter(some -> some.length > 0)
              .map(before::moveToTail)
              .filter(larger -> larger.suits(pattern))
              .findFirst()
              .orElse(before);
    }
    // A single vertex is counted just as well at the last level, where it can break symmetries.
    boolean pays =
        split.core.length + 1 < pattern.vertexCount()
            || (!split.tail.isEmpty() && arcs.degree(split.tail.get(0)[0]) <= 1);
    return Optional.of(
            pays ? split : new CoreAndTail(SlicedLoops.identity(pattern.vertexCount()), List.of()))
        .filter(chosen -> chosen.core.length <= LARGEST_CORE);
  }

  /**
   * Returns a key made of a pattern vertex's label, self-loop and labelled arcs. Vertices with
   * equal keys have the same candidates once the other vertices are matched.
   */
  private static List<Object> requirements(CsrGraph pattern, int u) {
    Coroutine.checkpoint(64L + 32L * (pattern.outDegree(u) + pattern.inDegree(u)));
    return List.of(
        pattern.label(u),
        pattern.hasEdge(u, u),
        pattern.edgeLabel(u, u),
        pattern.outNeighbours(u).mapToObj(w -> List.of(w, pattern.edgeLabel(u, w))).toList(),
        pattern.inNeighbours(u).mapToObj(w -> List.of(w, pattern.edgeLabel(w, u))).toList());
  }

  private CoreAndTail moveToTail(int[] members) {
    int[] kept = SlicedLoops.filter(core.length, i -> Arrays.binarySearch(members, core[i]) < 0);
    return new CoreAndTail(
        SlicedLoops.map(kept.length, i -> core[kept[i]]),
        Stream.concat(tail.stream(), Stream.of(members)).toList());
  }

  private boolean suits(CsrGraph pattern) {
    int[] sizes = tail.stream().mapToInt(members -> members.length).toArray();
    long[] inCore = Bitmaps.of(core, pattern.vertexCount());
    UnionFind components = new UnionFind(pattern.vertexCount());
    pattern.forEachEdge(
        (v, w, weight) -> {
          if (Bitmaps.get(inCore, v) && Bitmaps.get(inCore, w)) {
            components.union(v, w);
          }
        });
    return sizes.length <= MOST_CLASSES
        && TailCounter.canCount(sizes)
        && tail.stream()
            .allMatch(
                members -> {
                  int[] neighbours =
                      IntStream.concat(
                              pattern.outNeighbours(members[0]), pattern.inNeighbours(members[0]))
                          .toArray();
                  return Arrays.stream(neighbours)
                      .allMatch(
                          w ->
                              Bitmaps.get(inCore, w)
                                  && components.find(w) == components.find(neighbours[0]));
                });
  }
}
