package dev.troupe.match.internal.count;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.iso.PatternSymmetry;
import dev.troupe.match.internal.vf2pp.MatchingOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Orders the core, breaks its symmetries, and plans the intersections.
 *
 * <p>Only the symmetries that map the core to itself can be broken, as the tail's images are never
 * known. So each place is counted as many times as that subgroup goes into the whole group.
 */
final class CountingProblemBuilder {
  /** An image must be in the row of this level's image. */
  private record Link(int level, int relation) {}

  private final CsrGraph pattern;
  private final ColouredGraph coloured;
  private final BidirectionalGraph arcs;
  private final List<int[]> tail;
  private final TargetRelations relations;
  private final int[] core;
  private final Map<Integer, long[]> domains = new HashMap<>();
  private final Map<CountingProblem.Intersection, Integer> intersections = new LinkedHashMap<>();

  CountingProblemBuilder(CsrGraph pattern, CsrGraph target, CoreAndTail split) {
    this.pattern = pattern;
    coloured = ColouredGraph.of(pattern, pattern);
    arcs = BidirectionalGraph.ofHops(pattern);
    tail = split.tail();
    relations = new TargetRelations(pattern, target);
    Arrays.stream(split.core()).forEach(u -> domains.put(u, relations.domainOf(u)));
    int[] order =
        MatchingOrder.of(
                coloured.induced(split.core()),
                Arrays.stream(split.core()).map(u -> Bitmaps.count(domain(u))).toArray())
            .vertices();
    core = Arrays.stream(order).map(i -> split.core()[i]).toArray();
  }

  CountingProblem build() {
    long[] inCore = Bitmaps.of(core, coloured.size());
    int[] order =
        IntStream.concat(
                Arrays.stream(core),
                Arrays.stream(SlicedLoops.filter(coloured.size(), u -> !Bitmaps.get(inCore, u))))
            .toArray();
    SymmetryBreaking ofCore =
        PatternSymmetry.of(
            coloured.coloured(
                SlicedLoops.map(
                    coloured.size(),
                    u -> 2 * coloured.colours()[u] + (Bitmaps.get(inCore, u) ? 1 : 0))),
            order);
    SymmetryBreaking ofWhole = PatternSymmetry.of(coloured, order);
    int[] place = Permutations.inverse(order);
    int[] predecessors =
        Arrays.stream(core)
            .map(u -> ofCore.predecessors()[u])
            .map(u -> u < 0 ? -1 : place[u])
            .toArray();
    List<CountingProblem.Level> levels = new ArrayList<>();
    for (int level = 0; level < core.length; level++) {
      levels.add(
          new CountingProblem.Level(
              intersect(links(core[level], level), predecessors, predecessors[level]),
              predecessors[level],
              relations.firstOfDegree(arcs.degree(core[level])),
              domain(core[level])));
    }
    int[] tailSets = new int[1 << tail.size()];
    for (int classes = 1; classes < tailSets.length; classes++) {
      tailSets[classes] = intersect(linksOfClasses(classes), predecessors, -1);
    }
    return new CountingProblem(
        relations.all(),
        relations.original(),
        List.copyOf(intersections.keySet()),
        levels,
        tail.stream().mapToInt(members -> members.length).toArray(),
        tailSets,
        ofWhole.indexOf(ofCore),
        ofWhole);
  }

  private long[] domain(int u) {
    return requireNonNull(domains.get(u));
  }

  /**
   * Returns the constraints that the first {@code levels} vertices of the core put on the image of
   * u: one for each arc between them and u. Without such arcs, any vertex that suits u will do.
   */
  private List<Link> links(int u, int levels) {
    List<Link> links = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      if (pattern.hasEdge(core[level], u)) {
        links.add(new Link(level, relations.between(core[level], u, 0)));
      }
      if (pattern.isDirected() && pattern.hasEdge(u, core[level])) {
        links.add(new Link(level, relations.between(core[level], u, 1)));
      }
    }
    return links.isEmpty() ? List.of(new Link(-1, relations.candidatesOf(u))) : links;
  }

  private List<Link> linksOfClasses(int classes) {
    return IntStream.range(0, tail.size())
        .filter(i -> (classes >> i & 1) != 0)
        .mapToObj(i -> links(tail.get(i)[0], core.length))
        .flatMap(List::stream)
        .distinct()
        .sorted(Comparator.comparingInt(Link::level).thenComparingInt(Link::relation))
        .toList();
  }

  /**
   * Lists of links that begin alike share their first intersections. Each is cut at the last
   * smaller image that is known by then.
   */
  private int intersect(List<Link> links, int[] predecessors, int predecessor) {
    int parent = -1;
    for (Link link : links) {
      int above = predecessor;
      while (above > link.level()) {
        above = predecessors[above];
      }
      parent =
          intersections.computeIfAbsent(
              new CountingProblem.Intersection(parent, link.level(), link.relation(), above),
              unused -> intersections.size());
    }
    return parent;
  }
}
