package dev.troupe.match.internal.search;

/**
 * What one task found in its branch.
 *
 * @param images the listed matches, one after another, each with an image per pattern vertex
 * @param exhausted whether nothing of the branch is left
 */
public record BranchResult(long count, int[] images, long steps, boolean exhausted) {}
