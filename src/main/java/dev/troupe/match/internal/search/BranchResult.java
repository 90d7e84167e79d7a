package dev.troupe.match.internal.search;

import dev.troupe.internal.ExactSums;

/**
 * What one task found in its branch.
 *
 * @param count the number of listed matches
 * @param images those matches, one after another, each with an image per pattern vertex
 * @param counted the matches that were counted and not listed, for a {@link MatchCounter}
 * @param exhausted whether nothing of the branch is left
 * @param share the part of the whole tree that it has searched, if siblings had equal subtrees
 */
public record BranchResult(
    long count,
    int[] images,
    ExactSums.Part counted,
    long steps,
    boolean exhausted,
    double share) {}
