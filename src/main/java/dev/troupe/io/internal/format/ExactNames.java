package dev.troupe.io.internal.format;

import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.spelling.NameDoubts;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.text.Delimiter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The marks by which a text says that its names are meant as they stand. A reader then doubts none
 * of them, and does not guess the delimiter. Other programs take no notice of either mark.
 */
public final class ExactNames {
  /** An edge list puts the first of its headings in quotes, and not the second. */
  public static final String FIRST_HEADING = "\"source\"";

  /** An adjacency list has no header, and begins with this comment. */
  public static final String COMMENT = "# The names are exact.";

  private static final Pattern MARK =
      Pattern.compile(
          "(?:# Directed graph\\r?\\n)?"
              + FIRST_HEADING
              + "([,;\\t ])target\\b|"
              + Pattern.quote(COMMENT));

  /** A reader judges a table by its first rows, whose names are mostly the first ones. */
  private static final int MOST_EXAMINED = 100_000;

  private ExactNames() {}

  /** Whether a reader would doubt some of these names, or could be misled by them. */
  public static boolean areNeededFor(VertexNames names, Delimiter delimiter) {
    return names instanceof VertexNames.Text text
        && !text.numeric()
        && (!NameDoubts.of(names, false).isEmpty()
            || names.find("source").isPresent()
            || IntStream.range(0, Math.min(MOST_EXAMINED, names.vertexCount()))
                .mapToObj(names::name)
                .anyMatch(name -> isMisleading(name, delimiter)));
  }

  /**
   * Whether a name looks like a fraction, a time or a missing value, or holds another delimiter.
   */
  private static boolean isMisleading(String name, Delimiter delimiter) {
    CellKind kind = CellKind.of(name);
    return (kind != CellKind.TEXT && kind != CellKind.INTEGER)
        || name.chars().anyMatch(c -> c != delimiter.mark() && ",;|\t{".indexOf(c) >= 0);
  }

  /** Completes the options by what the first bytes of a text say. */
  public static ReadOptionValues applyTo(ReadOptionValues options, byte[] head) {
    Matcher mark =
        MARK.matcher(new String(head, 0, Math.min(100, head.length), StandardCharsets.ISO_8859_1));
    if (!mark.lookingAt()) {
      return options;
    }
    boolean isEdgeList = mark.group(1) != null;
    return options
        .withExactNames()
        .delimiter(options.delimiter().orElse(isEdgeList ? mark.group(1).charAt(0) : ' '))
        .header(options.header().orElse(isEdgeList))
        .format(options.format().orElse(isEdgeList ? GraphFormat.EDGELIST : GraphFormat.ADJLIST));
  }
}
