package dev.troupe.match.internal.count;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.search.SearchState;
import java.util.List;
import java.util.Optional;

/**
 * A pattern and a target, ready for a {@link CountingState}. The target is numbered by rising
 * degree, so the conditions that break symmetries keep the intersections short.
 *
 * @param relations for each kind of edge in the pattern, the target's arcs that have its direction
 *     and label, and that lead to the colour of its later end
 * @param original the target's vertices by their new numbers
 * @param tailSizes the vertices in each class of the tail. Those of a class have the same
 *     candidates
 * @param tailSets for each set of classes, written as bits: the intersection of their candidates
 * @param redundancy how many times the search counts each place
 * @param symmetry that of the whole pattern
 */
public record CountingProblem(
    List<Adjacency> relations,
    int[] original,
    List<Intersection> intersections,
    List<Level> core,
    int[] tailSizes,
    int[] tailSets,
    long redundancy,
    SymmetryBreaking symmetry)
    implements SearchProblem {
  /**
   * The vertices that are both in an earlier intersection and in one row of a relation.
   *
   * @param parent the earlier intersection, or -1
   * @param level the row is that of this level's image; for -1, the relation has only one row
   * @param above keeps only the vertices above this level's image; -1 keeps all
   */
  public record Intersection(int parent, int level, int relation, int above) {}

  /**
   * One vertex of the core.
   *
   * @param candidates an intersection
   * @param predecessor the earlier level whose image must be smaller, or -1
   * @param leastImage the first vertex of the target whose degree is high enough
   * @param domain a bitmap of the vertices that have enough neighbours of each kind
   */
  public record Level(int candidates, int predecessor, int leastImage, long[] domain) {}

  /**
   * Prepares to count a pattern's matches, or returns empty if the pattern's core, the part that
   * must be searched for, is too large for {@link CoreAndTail}.
   */
  public static Optional<CountingProblem> of(CsrGraph pattern, CsrGraph target) {
    return CoreAndTail.of(pattern)
        .map(split -> new CountingProblemBuilder(pattern, target, split).build());
  }

  public SearchState newState() {
    return new CountingState(this);
  }
}
