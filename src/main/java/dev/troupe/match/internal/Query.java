package dev.troupe.match.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Passes;
import dev.troupe.internal.Bits;
import dev.troupe.internal.Checks;
import dev.troupe.internal.Words;
import java.util.List;
import java.util.Optional;

/**
 * A pattern, ready for plain VF2++ in a {@link Host}.
 *
 * @param domains by vertex of the pattern; empty if they are not known
 */
public record Query(
    Shape pattern,
    int[] targetColours,
    boolean induced,
    List<long[]> domains,
    MatchingOrder order,
    Twins twins)
    implements Problem {
  /**
   * Nothing if it is plain that there is no match. Twins get ascending images unless each match is
   * wanted.
   */
  public static Optional<Query> of(
      CsrGraph patternGraph, CsrGraph targetGraph, boolean induced, boolean eachMatch) {
    if (patternGraph.vertexCount() > targetGraph.vertexCount()
        || patternGraph.edgeCount() > targetGraph.edgeCount()) {
      return Optional.empty();
    }
    Checks.require(
        patternGraph.vertexCount() <= OrderedGuide.LARGEST_PATTERN,
        "a pattern may have " + Words.vertices(OrderedGuide.LARGEST_PATTERN) + " at most");
    Shape pattern = Shape.of(patternGraph, patternGraph);
    Shape target = Shape.of(targetGraph, patternGraph);
    int[] supply = new int[pattern.size() + 1];
    Passes.forEach(target.size(), v -> supply[target.colours()[v] >> 1]++);
    List<long[]> domains =
        DomainFilter.of(pattern, target, induced).map(List::of).orElse(List.of());
    int[] rarity =
        Passes.map(
            pattern.size(),
            u ->
                domains.isEmpty() ? supply[pattern.colours()[u] >> 1] : Bits.count(domains.get(u)));
    if (Passes.filter(
                pattern.size(), u -> rarity[u] == 0 || --supply[pattern.colours()[u] >> 1] < 0)
            .length
        > 0) {
      return Optional.empty();
    }
    // A lone vertex fits nearly anywhere, so it must not come before those that can fail.
    Passes.forEach(
        pattern.size(), u -> rarity[u] = pattern.degree(u) == 0 ? Integer.MAX_VALUE : rarity[u]);
    return Optional.of(
        new Query(
            pattern,
            target.colours(),
            induced,
            domains,
            MatchingOrder.of(pattern, rarity),
            eachMatch ? Twins.none(pattern.size()) : Twins.of(pattern)));
  }

  public Guide guide(Host host) {
    return new OrderedGuide(this, target(host));
  }

  Shape target(Host host) {
    return new Shape(host.out(), host.in(), targetColours);
  }
}
