package dev.troupe.job;

import dev.troupe.graph.BadInputException;
import dev.troupe.spread.ChosenSet;

/**
 * Chooses vertices together, so that an outbreak becomes as small or as large as it can. It comes
 * from {@link Spread#immunize} or {@link Spread#seeds}, and samples outbreaks until more would
 * hardly change its result. The set is never worse than the highest strengths, beyond noise.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface SetChoice extends Job<ChosenSet> {
  /**
   * The same job, which chooses only among these vertices. The job fails if they are fewer than the
   * budget.
   */
  SetChoice among(int... candidates);

  /**
   * The same job against an outbreak that begins at all these vertices together. None of them is
   * chosen.
   *
   * @throws BadInputException if there are none, if one is immune, or if the job chooses seeds
   */
  SetChoice cases(int... vertices);
}
