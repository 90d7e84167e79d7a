package dev.troupe.io.internal.table;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;

/**
 * Keeps the two kinds of vertex in a bipartite table apart by prefixing the names of the second
 * kind. KONECT's {@code bip} files need this: {@code 1 1} is an edge between 1 and R1.
 */
public final class BipartiteNames {
  /** Put in front of each name of the second kind. */
  public static final String PREFIX = "R";

  public static final String NOTE =
      "bipartite, so the names of the second kind begin with " + PREFIX;

  private BipartiteNames() {}

  /** The error message for a prefixed name that a vertex of the first kind already has. */
  public static String clash(String name) {
    return "the second kind of vertex gets an "
        + PREFIX
        + " in front, but the first has a "
        + MessageText.quote(name)
        + " already; rename it, or leave out "
        + Setting.BIPARTITE;
  }
}
