package dev.troupe.match.internal.domains;

import dev.troupe.internal.Rng;
import dev.troupe.match.internal.search.Backtracker;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Short searches in shuffled orders, for a first match. An early bad choice can trap a complete
 * search for ages, where another start finds a match at once (Archibald et al. 2019).
 */
public final class RandomRestarts {
  private final int[] degrees;
  private final Backtracker search;
  private Rng random = new Rng(0);

  public RandomRestarts(ForwardCheckingProblem problem) {
    degrees = problem.targetDegrees();
    search = new Backtracker(new ForwardCheckingState(problem, this::shuffle));
  }

  /**
   * Makes the attempt of this number, with a multiple of the steps that follows Luby's sequence.
   */
  public BranchResult search(long attempt, long steps) {
    random = new Rng(attempt);
    return search.run(SearchBranch.WHOLE, new SearchBudget(steps * luby(attempt + 1), 1));
  }

  /**
   * Returns the term of Luby's sequence 1, 1, 2, 1, 1, 2, 4, 1, ... at this index, counted from 1.
   */
  static long luby(long index) {
    long half = Long.highestOneBit(index);
    return index == 2 * half - 1 ? half : luby(index - half + 1);
  }

  /** Each further edge makes a candidate twice as likely to come first. */
  private void shuffle(IntArrayList candidates) {
    if (candidates.size() > 1) {
      double[] keys = new double[candidates.size()];
      Arrays.setAll(
          keys,
          i ->
              Math.log(-Math.log(1 - random.nextDouble()))
                  - degrees[candidates.getInt(i)] * Math.log(2));
      int[] order = IntStream.range(0, keys.length).toArray();
      DoubleArrays.quickSortIndirect(order, keys);
      candidates.setElements(Arrays.stream(order).map(candidates::getInt).toArray());
    }
  }
}
