package dev.troupe.io.internal.table;

import dev.troupe.internal.MessageText;

/**
 * How the two kinds of vertex in a two-mode table are named apart, as KONECT's {@code bip} asks.
 */
public final class BipartiteNames {
  /** Stands in front of each name of the second kind. */
  public static final String PREFIX = "R";

  public static final String NOTE =
      "bipartite, so the names of the second kind begin with " + PREFIX;

  private BipartiteNames() {}

  /** The message for a name that both kinds would have. */
  public static String clash(String name) {
    return "the second kind of vertex gets an "
        + PREFIX
        + " in front, but the first has a "
        + MessageText.quote(name)
        + " already; rename it, or leave out --bipartite";
  }
}
