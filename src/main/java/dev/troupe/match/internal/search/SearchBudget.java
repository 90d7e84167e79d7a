package dev.troupe.match.internal.search;

/**
 * When a task hands back the rest of its branch, and what it is to find until then.
 *
 * @param steps the most steps to take
 * @param matches the most matches to list; 0 to count them without listing any
 * @param perVertex whether a count also says how many matches hold each vertex
 */
public record SearchBudget(long steps, int matches, boolean perVertex) {
  public SearchBudget(long steps, int matches) {
    this(steps, matches, false);
  }

  public SearchBudget withSteps(long others) {
    return new SearchBudget(others, matches, perVertex);
  }
}
