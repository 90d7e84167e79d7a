package dev.troupe.bfs;

import java.util.Locale;

/** How a search gets from one level to the next. */
public enum BfsDirection {
  /** Whichever of the two promises less work, level by level. */
  AUTO,
  /** The frontier looks for unvisited neighbours. */
  TOP_DOWN,
  /** The unvisited vertices look for a parent in the frontier. */
  BOTTOM_UP;

  /** The name that {@code --direction} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
