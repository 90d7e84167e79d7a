package dev.troupe.match.internal.search;

/**
 * When a task has done enough.
 *
 * @param steps its budget
 * @param matches the most to list; 0 to count them without listing any
 */
public record SearchBudget(long steps, int matches) {}
