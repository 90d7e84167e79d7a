package dev.troupe.match.internal.search;

import dev.troupe.internal.ExactSums;
import org.jspecify.annotations.Nullable;

/**
 * What one task found in its branch.
 *
 * @param count the number of listed matches
 * @param images those matches, one after another, each with an image per pattern vertex
 * @param counted the matches that were counted and not listed, for a {@link MatchCounter}
 * @param rest what is left of the branch, or null if nothing is
 * @param share the part of the whole tree that it has searched, if siblings had equal subtrees
 */
public record BranchResult(
    long count,
    int[] images,
    ExactSums.Part counted,
    long steps,
    @Nullable SearchBranch rest,
    double share) {
  /** Whether nothing of the branch is left. */
  public boolean exhausted() {
    return rest == null;
  }
}
