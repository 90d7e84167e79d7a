package dev.troupe.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Names;
import dev.troupe.internal.Words;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.Losses;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.Marks;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;
import java.util.regex.Pattern;

/** Writes an edge per line: CSV or TSV with Gephi's headings, or else separated by spaces. */
public final class EdgeListWriter {
  private static final Pattern NEEDS_QUOTES =
      Pattern.compile("[\",;|\\t\\r\\n]|^[#% \\u00A0]|[ \\u00A0]$");

  private EdgeListWriter() {}

  public static void write(
      CsrGraph graph, String extension, SpreadsheetGuard guard, TextOutput out, Losses losses)
      throws IOException {
    losses.noIsolatedVertices();
    Delimiter delimiter =
        switch (extension) {
          case "csv" -> Delimiter.COMMA;
          case "tsv", "tab" -> Delimiter.TAB;
          default -> Delimiter.BLANKS;
        };
    char mark = delimiter.mark();
    // A comment would upset a spreadsheet, so CSV states its direction as Gephi does.
    boolean typed = graph.isDirected() && delimiter.isCsv();
    if (graph.isDirected() && !typed) {
      out.put("# Directed graph\n");
    }
    if (delimiter.isCsv() || graph.names() instanceof Names.Text) {
      out.put(
              ("source,target" + (graph.isWeighted() ? ",weight" : "") + (typed ? ",type" : ""))
                  .replace(',', mark))
          .put('\n');
    }
    byte[][] names = new byte[graph.vertexCount()][];
    for (int v = 0; v < names.length; v++) {
      String name = graph.name(v);
      names[v] =
          (graph.names() instanceof Names.Text ? field(name, delimiter, guard, losses) : name)
              .getBytes(UTF_8);
    }
    byte[] ending = (typed ? mark + "Directed\n" : "\n").getBytes(UTF_8);
    graph.forEachEdge(
        (source, target, weight) -> {
          out.put(names[source]).put(mark).put(names[target]);
          if (graph.isWeighted()) {
            out.put(mark).decimal(weight);
          }
          out.put(ending);
        });
  }

  static String field(String name, Delimiter delimiter, SpreadsheetGuard guard, Losses losses) {
    if (!delimiter.isCsv() && (name.contains("\n") || name.contains("\r"))) {
      throw losses.refusal("line break in a name such as " + Words.quote(name), "write .csv");
    }
    boolean marked =
        delimiter.isCsv()
            && (Marks.covers(guard, name)
                || (guard != SpreadsheetGuard.NONE && Marks.isMarked(name)));
    if (marked) {
      losses.add(Marks.NOTICE);
    }
    String text = marked ? "'" + name : name;
    boolean quoted =
        NEEDS_QUOTES.matcher(text).find() || (!delimiter.isCsv() && text.contains(" "));
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
