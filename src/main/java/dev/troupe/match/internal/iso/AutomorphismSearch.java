package dev.troupe.match.internal.iso;

import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.search.Backtracker;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.search.SearchState;
import dev.troupe.match.internal.vf2pp.MatchingOrder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;

/**
 * Finds a {@link StabilizerChain} by matching a graph with itself (McKay 1981). It goes from the
 * deepest level up, so each search is pruned by the orbits below it. A candidate needs no search if
 * the automorphisms so far join it to the level's vertex, or to a candidate that has failed.
 */
final class AutomorphismSearch {
  private final int[] orbitSizes;
  private final int[] predecessors;
  private final IndividualizationRefinement state;
  private final Backtracker search;
  private final UnionFind orbits;

  /** The candidates that map each level's vertex to itself. */
  private final IntArrayList identity = new IntArrayList();

  private long stepsLeft;
  private double savedBits;

  AutomorphismSearch(ColouredGraph graph, MatchingOrder order, long steps) {
    orbitSizes = SlicedLoops.map(order.vertices().length, level -> 1);
    predecessors = SlicedLoops.map(graph.size(), v -> -1);
    state = new IndividualizationRefinement(new IsoProblem(graph, graph, order, orbitSizes));
    search = new Backtracker(state);
    orbits = new UnionFind(graph.size());
    stepsLeft = steps;
  }

  StabilizerChain run() {
    while (state.selectVertex() != SearchState.COMPLETE) {
      identity.add(state.ownCandidate());
      state.assign(identity.topInt());
    }
    identity.forEach(unused -> state.unassign());
    for (int level = identity.size() - 1; level >= 0 && stepsLeft > 0; level--) {
      findOrbit(level);
    }
    return new StabilizerChain(
        Arrays.copyOf(orbitSizes, identity.size()), predecessors, savedBits, stepsLeft > 0);
  }

  private void findOrbit(int level) {
    // A search without candidates moves the state to the level.
    searchCandidates(level, 0, 0);
    int vertex = state.selectedVertex();
    int[] cell = state.candidates();
    IntSet failedOrbits = new IntOpenHashSet();
    for (int candidate = 0; candidate < cell.length && stepsLeft > 0; candidate++) {
      int orbit = orbits.find(cell[candidate]);
      if (orbit != orbits.find(vertex) && !failedOrbits.contains(orbit)) {
        int[] images = searchCandidates(level, candidate, candidate + 1).images();
        if (images.length == 0) {
          failedOrbits.add(orbit);
        } else {
          SlicedLoops.forEach(images.length, v -> orbits.union(v, images[v]));
          failedOrbits = IntOpenHashSet.toSet(failedOrbits.intStream().map(orbits::find));
          stepsLeft -= images.length;
        }
      }
    }
    for (int other : cell) {
      if (other != vertex && orbits.find(other) == orbits.find(vertex)) {
        orbitSizes[level]++;
        predecessors[other] = predecessors[other] < 0 ? vertex : predecessors[other];
      }
    }
    savedBits +=
        Math.log((double) cell.length / (cell.length - orbitSizes[level] + 1)) / Math.log(2);
    stepsLeft -= cell.length;
    Coroutine.checkpoint(8L * cell.length);
  }

  /** Looks for an automorphism that fixes the levels above, among a range of candidates. */
  private BranchResult searchCandidates(int level, int from, int to) {
    SearchBranch branch =
        new SearchBranch(
            Arrays.copyOf(identity.elements(), level), new int[level + 1], new int[level + 1]);
    branch.from()[level] = from;
    branch.to()[level] = to;
    BranchResult result = search.run(branch, new SearchBudget(stepsLeft, 1));
    stepsLeft -= result.steps() + level;
    return result;
  }
}
