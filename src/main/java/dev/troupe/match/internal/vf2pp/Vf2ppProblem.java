package dev.troupe.match.internal.vf2pp;

import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.TwinClasses;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.search.SearchState;
import java.util.List;
import java.util.Optional;

/**
 * A pattern, ready for plain VF2++ in a target.
 *
 * @param domains by vertex of the pattern; empty if they are not known
 */
public record Vf2ppProblem(
    ColouredGraph pattern,
    int[] targetColours,
    boolean induced,
    List<long[]> domains,
    MatchingOrder order,
    SymmetryBreaking symmetry)
    implements SearchProblem {
  /**
   * Prepares a search that finds every map of the pattern into the target, without breaking
   * symmetries. Returns empty if the target has too few edges or vertices of some label, or if a
   * pattern vertex has no candidate.
   */
  public static Optional<Vf2ppProblem> of(
      ColouredGraph pattern, ColouredGraph target, boolean induced) {
    if (!hasRoom(pattern, target)) {
      return Optional.empty();
    }
    List<long[]> domains =
        InitialDomains.of(pattern, target, induced).map(List::of).orElse(List.of());
    int[] supply = supply(pattern, target);
    int[] rarity =
        SlicedLoops.map(
            pattern.size(),
            u ->
                domains.isEmpty()
                    ? supply[pattern.colours()[u] >> 1]
                    : Bitmaps.count(domains.get(u)));
    return SlicedLoops.filter(pattern.size(), u -> rarity[u] == 0).length > 0
        ? Optional.empty()
        : Optional.of(ordered(pattern, target.colours(), induced, domains, rarity));
  }

  /**
   * Prepares a search that can run in any target, with a matching order chosen from the label
   * frequencies of the samples. Call {@link #in} to start it in one target.
   */
  public static Vf2ppProblem forTargetsLike(
      ColouredGraph pattern, List<ColouredGraph> samples, boolean induced) {
    int[] rarity = new int[pattern.size()];
    for (ColouredGraph sample : samples) {
      int[] supply = supply(pattern, sample);
      SlicedLoops.forEach(rarity.length, u -> rarity[u] += supply[pattern.colours()[u] >> 1]);
    }
    return ordered(pattern, new int[0], induced, List.of(), rarity);
  }

  /**
   * Starts a search in this target, or returns empty if the target has too few edges, or too few
   * vertices of some label, to hold the pattern.
   */
  public Optional<SearchState> in(ColouredGraph target) {
    return hasRoom(pattern, target) ? Optional.of(new Vf2ppState(this, target)) : Optional.empty();
  }

  public Vf2ppProblem breaking(SymmetryBreaking conditions) {
    return new Vf2ppProblem(pattern, targetColours, induced, domains, order, conditions);
  }

  /**
   * Returns a search that breaks only the symmetries between twins. That is enough to look for a
   * first match, and quicker than finding all the pattern's symmetries.
   */
  public Vf2ppProblem breakingTwins() {
    return breaking(SymmetryBreaking.ofTwins(TwinClasses.of(pattern), order.vertices()));
  }

  public SearchState newState(BidirectionalGraph targetArcs) {
    return new Vf2ppState(this, target(targetArcs));
  }

  public ColouredGraph target(BidirectionalGraph targetArcs) {
    return new ColouredGraph(targetArcs, targetColours);
  }

  private static Vf2ppProblem ordered(
      ColouredGraph pattern,
      int[] targetColours,
      boolean induced,
      List<long[]> domains,
      int[] rarity) {
    InputChecks.require(
        pattern.size() <= Vf2ppState.LARGEST_PATTERN,
        "a pattern may have " + MessageText.vertices(Vf2ppState.LARGEST_PATTERN) + " at most");
    // A lone vertex fits nearly anywhere, so it must not come before those that can fail.
    MatchingOrder order =
        MatchingOrder.of(
            pattern,
            SlicedLoops.map(
                pattern.size(), u -> pattern.degree(u) == 0 ? Integer.MAX_VALUE : rarity[u]));
    return new Vf2ppProblem(
        pattern, targetColours, induced, domains, order, SymmetryBreaking.none(order.vertices()));
  }

  /** Whether the target has enough edges, and enough vertices of each label. */
  private static boolean hasRoom(ColouredGraph pattern, ColouredGraph target) {
    if (pattern.size() > target.size() || pattern.out().arcCount() > target.out().arcCount()) {
      return false;
    }
    int[] supply = supply(pattern, target);
    return SlicedLoops.filter(pattern.size(), u -> --supply[pattern.colours()[u] >> 1] < 0).length
        == 0;
  }

  private static int[] supply(ColouredGraph pattern, ColouredGraph target) {
    int[] supply = new int[pattern.labelBound()];
    SlicedLoops.forEach(target.size(), v -> supply[target.colours()[v] >> 1]++);
    return supply;
  }
}
