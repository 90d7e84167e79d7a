package dev.troupe.io.internal.format.edgelist;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the comments that SNAP and KONECT put at the top of an edge list. They may say whether the
 * graph is directed or bipartite, and how many edges follow.
 */
record EdgeListComments(boolean bipartite, OptionalLong declaredRows) {
  private static final Pattern SNAP =
      Pattern.compile("(?i)[#%]+\\s*((un)?directed)(\\s+(\\w+\\s+)?(graph|network)\\b.*|\\W*)");
  private static final Pattern KONECT = Pattern.compile("(?i)%\\s*(sym|asym|bip)\\b.*");
  private static final Pattern SIZE =
      Pattern.compile(
          "(?i)#\\s*nodes:\\s*\\d+\\s+edges:\\s*(\\d{1,18})|%\\s*(\\d{1,18})\\s+\\d+\\s+\\d+");

  static EdgeListComments of(List<String> comments, Diagnostics diagnostics) {
    boolean bipartite = false;
    OptionalLong promised = OptionalLong.empty();
    for (String comment : comments) {
      Matcher snap = SNAP.matcher(comment);
      Matcher konect = KONECT.matcher(comment);
      Matcher size = SIZE.matcher(comment);
      if (size.matches()) {
        promised = OptionalLong.of(Long.parseLong(size.group(size.group(1) != null ? 1 : 2)));
      } else if (diagnostics.statedDirection().isEmpty() && snap.matches()) {
        diagnostics.recordStatedDirection(snap.group(2) == null, MessageText.quote(snap.group(1)));
      } else if (diagnostics.statedDirection().isEmpty() && konect.matches()) {
        diagnostics.recordStatedDirection(
            konect.group(1).equalsIgnoreCase("asym"), MessageText.quote(konect.group(1)));
        bipartite = konect.group(1).equalsIgnoreCase("bip");
      }
    }
    return new EdgeListComments(bipartite, promised);
  }
}
