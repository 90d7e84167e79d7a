package dev.troupe.graph.internal.names;

import dev.troupe.graph.Vertices;
import dev.troupe.internal.MessageText;
import java.util.Locale;
import java.util.function.IntFunction;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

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
        // This gives -1 if more edits are needed than the limit.
        int edits =
            new DamerauLevenshteinDistance(fewest - 1)
                .apply(wanted, candidate.toLowerCase(Locale.ROOT));
        if (edits >= 0) {
          fewest = edits;
          best = v;
        }
      }
    }
    return best;
  }
}
