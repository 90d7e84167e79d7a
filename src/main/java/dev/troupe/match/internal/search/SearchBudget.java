package dev.troupe.match.internal.search;

/**
 * When a task hands back the rest of its branch.
 *
 * @param steps the most steps to take
 * @param matches the most matches to list; 0 to count them without listing any
 */
public record SearchBudget(long steps, int matches) {}
