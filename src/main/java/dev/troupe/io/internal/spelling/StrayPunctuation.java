package dev.troupe.io.internal.spelling;

import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Warns of vertex names that suggest a wrongly split row: an arrow, a name with a leftover bracket
 * or comma, or a list of other vertices.
 */
final class StrayPunctuation {
  private static final Set<String> SEPARATORS = Set.of("->", "-->", "=>", "<-", "<->", "--", ":");
  private static final Pattern UNCLOSED = Pattern.compile("[(\\[][^)\\]]+");
  private static final Pattern LIST_MARKS = Pattern.compile("^\\[|['\"]|]$");
  private static final Pattern LIST_SEPARATOR = Pattern.compile("(?<!\\d),|, |;");

  /**
   * Only this many names with punctuation are examined, since stray punctuation shows in the first
   * ones.
   */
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

  /**
   * Warns if names such as "Bob, Cy" list other vertices. Over a fifth of such names must do so,
   * because among many like "Lee, Kim" a few consist of vertex names by chance.
   */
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

  /**
   * A quick test on the bytes, so that most names need not be matched against the regular
   * expressions.
   */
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
