package dev.troupe.match.internal.search;

/**
 * What one task found.
 *
 * @param images the listed matches, end to end
 * @param exhausted whether nothing of its branch is left
 */
public record BranchResult(long count, int[] images, long steps, boolean exhausted) {}
