package dev.troupe.io.internal.table.doubt;

import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks for vertices whose names are arrows, keep a bracket or a comma, or list other vertices. */
final class StrayPunctuation {
  private static final Set<String> SEPARATORS = Set.of("->", "-->", "=>", "<-", "<->", "--", ":");
  private static final Pattern UNCLOSED = Pattern.compile("[(\\[][^)\\]]+");
  private static final Pattern LIST_MARKS = Pattern.compile("^\\[|['\"]|]$");
  private static final Pattern LIST_SEPARATOR = Pattern.compile("(?<!\\d),|, |;");

  /** Stray punctuation shows in the first names that have any. */
  private static final int MOST_NAMES = 1000;

  private StrayPunctuation() {}

  /** The warning, without the file's name. */
  static Optional<String> doubt(VertexNames.Text names) {
    List<String> punctuated =
        IntStream.range(0, names.vertexCount())
            .filter(v -> hasPunctuation(names, v))
            .limit(MOST_NAMES)
            .mapToObj(names::name)
            .toList();
    return punctuated.stream()
        .filter(name -> isStray(name, names))
        .findFirst()
        .map(
            name ->
                MessageText.quote(name)
                    + " is read as a vertex; take brackets, arrows and other punctuation out of the file")
        .or(() -> doubtOfLists(punctuated, names));
  }

  private static boolean isStray(String name, VertexNames names) {
    int last = name.length() - 1;
    return SEPARATORS.contains(name)
        || UNCLOSED.matcher(name).matches()
        || (",;:".indexOf(name.charAt(last)) >= 0
            && names.find(name.substring(0, last)).isPresent());
  }

  /** Among many names such as "Lee, Kim", the parts of a few are vertices by chance. */
  private static Optional<String> doubtOfLists(List<String> punctuated, VertexNames names) {
    List<String> divided =
        punctuated.stream().filter(name -> LIST_SEPARATOR.matcher(name).find()).toList();
    List<String> lists =
        divided.stream()
            .filter(
                name ->
                    LIST_SEPARATOR
                        .splitAsStream(LIST_MARKS.matcher(name).replaceAll(""))
                        .allMatch(part -> names.find(part.strip()).isPresent()))
            .toList();
    return 5 * lists.size() > divided.size()
        ? Optional.of(
            MessageText.quote(lists.get(0))
                + " is read as one vertex, but lists several; give each edge a row")
        : Optional.empty();
  }

  /** A quick test that spares most names the patterns. */
  private static boolean hasPunctuation(VertexNames.Text names, int vertex) {
    byte[] bytes = names.bytes();
    int start = names.offsets()[vertex];
    int end = names.offsets()[vertex + 1];
    for (int at = start; at < end; at++) {
      if (bytes[at] == ',' || bytes[at] == ';') {
        return true;
      }
    }
    return end > start && ("([-=<".indexOf(bytes[start]) >= 0 || bytes[end - 1] == ':');
  }
}
