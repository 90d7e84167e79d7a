package dev.troupe.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.format.Graph6Format;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An unmistakable header decides a text's format; else its extension; else it is an edge list. */
final class FormatDetector {
  private static final Pattern MTX = Pattern.compile("(?i)\\s*%+\\s*MatrixMarket");
  private static final Pattern DIMACS =
      Pattern.compile("(?i)p\\s+(sp|edges?|col|tw)\\s+\\d+\\s+\\d+");
  private static final Pattern DIMACS_COMMENT = Pattern.compile("(?i)|c(\\s.*)?");

  private static final Pattern LABELLED =
      Pattern.compile("(?i)\\s*t[ \\t]+(#[^\\r\\n]*|\\d+[ \\t]+\\d+)\\s+v[ \\t]+\\S+[ \\t]+\\S");

  private static final Pattern XML =
      Pattern.compile("\\s*<(\\?xml\\s|graphml[\\s>]|!DOCTYPE graphml|!--)");
  private static final Pattern PAJEK =
      Pattern.compile("(?i)\\*(vertices\\s+\\d.*|network(\\s.*)?)");
  private static final Pattern COMMENT = Pattern.compile("|[%#].*");
  private static final Pattern GML = Pattern.compile("(?i)graph\\s*\\[");
  private static final Pattern GML_PREAMBLE =
      Pattern.compile("(?i)|#.*|(creator|version|comment)\\s.*");

  private FormatDetector() {}

  static GraphFormat detect(Input input) {
    String head = new String(input.head(), ISO_8859_1);
    if (MTX.matcher(head).lookingAt()) {
      return GraphFormat.MTX;
    }
    if (DIMACS.matcher(firstLine(head, DIMACS_COMMENT)).matches()) {
      return GraphFormat.DIMACS;
    }
    if (head.stripLeading().startsWith(Graph6Format.HEADER)) {
      return GraphFormat.GRAPH6;
    }
    if (LABELLED.matcher(head).lookingAt()) {
      return GraphFormat.LABELLED;
    }
    if (XML.matcher(head).lookingAt()) {
      return GraphFormat.GRAPHML;
    }
    if (PAJEK.matcher(firstLine(head, COMMENT)).matches()) {
      return GraphFormat.PAJEK;
    }
    if (GML.matcher(
            head.lines()
                .map(String::strip)
                .dropWhile(GML_PREAMBLE.asMatchPredicate())
                .limit(3)
                .collect(Collectors.joining(" ")))
        .lookingAt()) {
      return GraphFormat.GML;
    }
    return GraphFormat.ofFileName(input.innerName()).orElse(GraphFormat.EDGELIST);
  }

  private static String firstLine(String head, Pattern skipped) {
    return head.lines()
        .map(String::strip)
        .filter(line -> !skipped.matcher(line).matches())
        .findFirst()
        .orElse("");
  }
}
