package dev.troupe.graph.internal.names;

import dev.troupe.graph.Vertices;
import dev.troupe.internal.MessageText;
import java.util.Locale;
import java.util.function.IntFunction;

/** Guesses what a mistyped name meant. */
public final class SpellingSuggestions {
  private static final int MOST_COMPARED = 2_000_000;
  private static final int LONGEST_COMPARED = 100;

  private SpellingSuggestions() {}

  /** The message for a name that is no vertex. */
  public static String unknownVertex(Vertices graph, String name) {
    String message = "there is no vertex " + MessageText.quote(name);
    int n = graph.vertexCount();
    if (n == 0) {
      return message + "; the graph is empty";
    }
    // Every number is a near miss of some other.
    int nearest =
        name.matches("[1-9][0-9]*|0") || name.length() > LONGEST_COMPARED
            ? -1
            : nearest(name, n, graph::name);
    return nearest >= 0
        ? message + "; did you mean " + MessageText.quote(graph.name(nearest)) + "?"
        : message
            + "; the names run from "
            + MessageText.quote(graph.name(0))
            + " to "
            + MessageText.quote(graph.name(n - 1));
  }

  /** The index of the candidate that is fewest edits away, if that is few; else -1. */
  public static int nearest(String name, int count, IntFunction<String> candidates) {
    String wanted = name.toLowerCase(Locale.ROOT);
    int best = -1;
    int fewest = Math.min(3, wanted.length() / 3) + 1;
    for (int v = 0; v < Math.min(count, MOST_COMPARED) && fewest > 0; v++) {
      String candidate = candidates.apply(v);
      if (Math.abs(candidate.length() - wanted.length()) < fewest) {
        int edits = edits(wanted, candidate.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          best = v;
        }
      }
    }
    return best;
  }

  /**
   * Insertions, deletions, replacements and swaps of neighbours that turn one text into the other.
   */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
