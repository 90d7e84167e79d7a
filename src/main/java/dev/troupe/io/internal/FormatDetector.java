package dev.troupe.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.format.numbered.Graph6Reader;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.column.Headings;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Detects the format of a text file. An unmistakable header decides first, and then the extension.
 * If neither does, the file is taken for an edge list.
 */
final class FormatDetector {
  private static final Pattern MTX = Pattern.compile("(?i)\\s*%+\\s*MatrixMarket");
  private static final Pattern DIMACS =
      Pattern.compile("(?i)p\\s+(sp|edges?|col|tw)\\s+\\d+\\s+\\d+");
  private static final Pattern DIMACS_COMMENT = Pattern.compile("(?i)|c(\\s.*)?");

  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)\\s*+(#[^\\r\\n]*+\\s*+){0,100}+t[ \\t]+(#[^\\r\\n]*|\\d+([ \\t]+\\d+)?)\\s+v[ \\t]+\\S+[ \\t]+\\S");

  private static final Pattern XML =
      Pattern.compile("\\s*<(\\?xml\\s|(graphml|gexf)[\\s>]|!DOCTYPE graphml|!--)");
  private static final Pattern XML_ROOT = Pattern.compile("<([a-zA-Z][\\w:]*)");

  /** A graph of 28 vertices in graph6 also begins with a bracket, which 63 other letters follow. */
  private static final Pattern JSON =
      Pattern.compile("\\s*(\\{\\s*\"[^\"]*\"\\s*:|\\[(?![?-~]{63})\\s*[\\[{])");

  private static final Pattern PAJEK =
      Pattern.compile("(?i)\\*(vertices\\s+\\d.*|(network|partition|vector)(\\s.*)?)");
  private static final Pattern COMMENT = Pattern.compile("|[%#].*");
  private static final Pattern GML = Pattern.compile("(?i)graph\\s*\\[");
  private static final Pattern GML_PREAMBLE =
      Pattern.compile("(?i)|#.*|(creator|version|comment)\\s.*");

  private FormatDetector() {}

  static GraphFormat detect(UnpackedInput input) {
    UnsupportedFormats.describeName(input.innerName())
        .filter(unused -> byHeader(input).isEmpty())
        .ifPresent(
            what -> {
              throw input.error(what);
            });
    return byHeader(input)
        .or(() -> GraphFormat.ofFileName(input.innerName()))
        .filter(format -> format != GraphFormat.SIF || !hasHeader(input))
        .orElse(GraphFormat.EDGELIST);
  }

  /**
   * Whether a SIF file has a header row. Some tools add one, and further columns, and the file must
   * then be read as a table.
   */
  private static boolean hasHeader(UnpackedInput input) {
    List<String> cells =
        List.of(firstLine(new String(input.head(), ISO_8859_1), COMMENT).split("\\s+", -1));
    return cells.size() > 2
        && cells.get(1).matches("(?i).*(interaction|relation|type).*")
        && Headings.pairing(cells.get(0), cells.get(2)).isAtLeast(Headings.Pairing.PAIRED);
  }

  /** The format that the first lines show beyond doubt. */
  static Optional<GraphFormat> byHeader(UnpackedInput input) {
    String head = new String(input.head(), ISO_8859_1);
    if (MTX.matcher(head).lookingAt()) {
      return Optional.of(GraphFormat.MTX);
    }
    if (DIMACS.matcher(firstLine(head, DIMACS_COMMENT)).matches()) {
      return Optional.of(GraphFormat.DIMACS);
    }
    if (Graph6Reader.HEADER.matcher(head.stripLeading()).lookingAt()) {
      return Optional.of(GraphFormat.GRAPH6);
    }
    if (LABELLED.matcher(head).lookingAt()) {
      return Optional.of(GraphFormat.LABELLED);
    }
    if (XML.matcher(head).lookingAt()) {
      Matcher root = XML_ROOT.matcher(head.replaceAll("(?s)<!--.*?-->", ""));
      return Optional.of(
          root.find() && root.group(1).equals("gexf") ? GraphFormat.GEXF : GraphFormat.GRAPHML);
    }
    if (JSON.matcher(head).lookingAt()) {
      return Optional.of(GraphFormat.JSON);
    }
    if (PAJEK.matcher(firstLine(head, COMMENT)).matches()) {
      return Optional.of(GraphFormat.PAJEK);
    }
    if (GML.matcher(
            head.lines()
                .map(String::strip)
                .dropWhile(GML_PREAMBLE.asMatchPredicate())
                .limit(3)
                .collect(Collectors.joining(" ")))
        .lookingAt()) {
      return Optional.of(GraphFormat.GML);
    }
    return Optional.empty();
  }

  private static String firstLine(String head, Pattern skipped) {
    return head.lines()
        .map(String::strip)
        .filter(line -> !skipped.matcher(line).matches())
        .findFirst()
        .orElse("");
  }
}
