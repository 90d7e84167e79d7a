package dev.troupe.match.internal.search;

/**
 * A partial match, which tells the {@link Backtracker} which pattern vertex comes next, and which
 * images could work. A level's candidates and their order must depend only on the choices above it,
 * so that any worker can rebuild a stack from the candidates' numbers.
 */
public abstract class SearchState {
  public static final int COMPLETE = -1;

  /** The work since the loop last collected it, in steps of about one arc. */
  public long steps;

  /** Picks the next vertex, and returns the number of its candidates, or {@link #COMPLETE}. */
  public abstract int selectVertex();

  /** Tries a candidate. On success the level below is current; on failure nothing has changed. */
  public abstract boolean assign(int candidate);

  /** Takes back the last assignment. */
  public abstract void unassign();

  /** The images, once the match is complete. */
  public abstract int[] images();

  /** The first candidate of a range that is worth trying, or the end of the range. */
  public int nextCandidate(int from, int to) {
    return from;
  }

  /**
   * Counts the matches below the level just opened, if that is possible without trying them, and
   * says whether it was.
   */
  public boolean countCompletions(MatchCounter counter) {
    return false;
  }

  /**
   * Adds whatever {@link #countCompletions} has put off adding. It is called before the counter is
   * read.
   */
  public void finishCounting(MatchCounter counter) {}

  /**
   * Whether the vertex just selected begins a new component, so that if it fails, no other choice
   * above it could help.
   */
  public boolean beginsComponent() {
    return false;
  }
}
