package dev.troupe.match.internal.search;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The backtracking loop of all searches. Its stack is explicit, so it can go a million levels deep,
 * and hand back what it has not explored.
 */
public final class Backtracker {
  /**
   * A task that replays a stack gets this many further steps for each step of the replay. Otherwise
   * a deep search would spend quadratic time on replays.
   */
  private static final int STEPS_PER_REPLAYED = 3;

  private static final double NEGLIGIBLE_SHARE = 1e-15;

  private final SearchState state;
  private final IntArrayList images = new IntArrayList();
  private int[] taken = new int[16];
  private int[] from = new int[16];
  private int[] to = new int[16];
  private int[] sizes = new int[16];
  private int depth;

  /** No level above this one has a candidate left. */
  private int shallowestOpen;

  private final WorkMeter meter = new WorkMeter();
  private SearchBudget budgetOfTask = new SearchBudget(0, 0);
  private long stepLimit;
  private long spent;
  private long count;
  private boolean exhausted;
  private MatchCounter counter = new MatchCounter(false);
  private double shareAtStart;

  public Backtracker(SearchState state) {
    this.state = state;
  }

  /** Searches a branch until it or the budget is used up. */
  public BranchResult run(SearchBranch branch, SearchBudget allowed) {
    begin(branch, allowed);
    replay(branch);
    while (!exhausted
        && (budgetOfTask.matches() == 0 || count < budgetOfTask.matches())
        && spent < stepLimit) {
      step();
      spent += collectSteps();
    }
    state.finishCounting(counter);
    return new BranchResult(
        count,
        images.toIntArray(),
        counter.drain(),
        spent,
        exhausted ? null : rest(),
        shareAtStart - openShare());
  }

  /** Moves to a branch, and keeps the levels of the present stack that the branch has too. */
  private void begin(SearchBranch branch, SearchBudget allowed) {
    int differs = Arrays.mismatch(taken, 0, depth, branch.taken(), 0, branch.taken().length);
    for (; differs >= 0 && depth > differs; depth--) {
      long before = state.steps;
      state.unassign();
      Coroutine.checkpoint(8 + state.steps - before);
    }

    budgetOfTask = allowed;
    stepLimit = allowed.steps() + STEPS_PER_REPLAYED * (long) branch.taken().length;
    spent = 0;
    count = 0;
    counter =
        counter.isPerVertex() == allowed.perVertex()
            ? counter
            : new MatchCounter(allowed.perVertex());
    exhausted = false;
    images.clear();
  }

  /** The part of the whole tree that the stack has still to search. */
  private double openShare() {
    double open = 0;
    double each = 1;
    for (int level = 0; level <= depth && each > NEGLIGIBLE_SHARE && !exhausted; level++) {
      each /= Math.max(1, sizes[level]);
      open += level < shallowestOpen ? 0 : each * Math.max(0, to[level] - from[level]);
    }
    return open;
  }

  /** What is left of a branch that is not exhausted. */
  private SearchBranch rest() {
    SearchBranch rest =
        new SearchBranch(
            Arrays.copyOf(taken, depth),
            Arrays.copyOf(from, depth + 1),
            Arrays.copyOf(to, depth + 1));
    Arrays.fill(rest.to(), 0, shallowestOpen, 0);
    return rest;
  }

  private void step() {
    int candidate = state.nextCandidate(from[depth], to[depth]);
    if (candidate < to[depth]) {
      from[depth] = candidate + 1;
      if (descend(candidate)) {
        enter();
      }
    } else if (depth <= shallowestOpen) {
      exhausted = true;
    } else {
      state.unassign();
      depth--;
    }
  }

  private boolean descend(int candidate) {
    if (!state.assign(candidate)) {
      return false;
    }
    taken[depth++] = candidate;
    if (depth == taken.length) {
      taken = Arrays.copyOf(taken, 2 * depth);
      from = Arrays.copyOf(from, 2 * depth);
      to = Arrays.copyOf(to, 2 * depth);
      sizes = Arrays.copyOf(sizes, 2 * depth);
    }
    return true;
  }

  private void enter() {
    int candidates = state.selectVertex();
    sizes[depth] = candidates;
    from[depth] = 0;
    to[depth] = 0;
    if (candidates == SearchState.COMPLETE) {
      recordMatch();
      return;
    }
    if (budgetOfTask.matches() > 0 || !state.countCompletions(counter)) {
      to[depth] = candidates;
    }
    if (state.beginsComponent()) {
      shallowestOpen = depth;
    }
  }

  private void recordMatch() {
    if (budgetOfTask.matches() > 0) {
      count++;
      images.addElements(images.size(), state.images());
    } else {
      int[] match = state.images();
      counter.add(BigInteger.ONE, match, match.length);
    }
  }

  private void replay(SearchBranch branch) {
    while (depth < branch.taken().length) {
      sizes[depth] = state.selectVertex();
      if (!descend(branch.taken()[depth])) {
        throw new IllegalStateException("a stack did not replay at level " + depth);
      }
      stepLimit += STEPS_PER_REPLAYED * collectSteps();
    }
    shallowestOpen = Math.min(depth, branch.shallowestOpen());
    if (branch.from().length == 0) {
      enter();
      shareAtStart = 1;
    } else {
      sizes[depth] = state.selectVertex();
      System.arraycopy(branch.from(), 0, from, 0, depth + 1);
      System.arraycopy(branch.to(), 0, to, 0, depth + 1);
      shareAtStart = openShare();
    }
  }

  /** Returns the steps since the last call. This is where the search may be suspended. */
  private long collectSteps() {
    long steps = state.steps + 8;
    state.steps = 0;
    meter.add(steps);
    return steps;
  }
}
