package dev.troupe.io.internal.format;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.Names;
import dev.troupe.internal.Words;
import dev.troupe.io.internal.Draft;
import dev.troupe.io.internal.Findings;
import dev.troupe.io.internal.Reading;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.Rows;
import dev.troupe.io.internal.text.TextInput;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a Pajek network. Its labels are its names; a vertex without one goes by its number. */
public final class PajekReader {
  private final TextInput text;
  private final Document document;
  private final Findings findings;
  private final Set<String> sections = new HashSet<>();
  private @Nullable DeclaredSize size;
  private String section = "";
  private long entries;
  private long edgeRows;
  private long matrixCell;

  private PajekReader(TextInput text, Reading options, Findings findings) {
    this.text = text;
    this.findings = findings;
    document = new Document(text.name(), options, findings);
  }

  public static Draft read(TextInput text, Reading options, Findings findings) throws IOException {
    PajekReader reader = new PajekReader(text, options, findings);
    text.forEachRow(Delimiter.BLANKS, reader::take);
    DeclaredSize size = reader.size;
    if (size == null) {
      throw text.error("the line \"*Vertices N\" is missing");
    }
    if (reader.matrixCell % Math.max(1, (long) size.vertices() * size.vertices()) != 0) {
      throw text.error("the matrix ends too soon; is the file cut short?");
    }
    Names numbers = size.names(text, 1, reader.entries);
    IntStream.range(0, numbers.vertexCount())
        .forEach(v -> reader.document.node(numbers.name(v), size.line()));
    // Pajek itself writes both headings, one of them over nothing.
    boolean directed =
        reader.document.hasArcs()
            || (reader.edgeRows == 0
                && reader.sections.contains("*arcs")
                && !reader.sections.contains("*edges"));
    findings.states(directed, directed ? "\"*Arcs\"" : "\"*Edges\"");
    return reader.document.finish(List.of("label"), true);
  }

  private void take(Rows row) {
    long line = text.line() + row.lineInBlock();
    if (row.text(0).startsWith("*")) {
      begin(row);
      return;
    }
    if (size == null) {
      throw row.fault("expected \"*Vertices N\", but found " + Words.quote(row.line()));
    }
    entries++;
    switch (section) {
      case "*vertices" ->
          document.offerName(vertex(row, 0), "label", Entities.unescape(row.text(1)), line);
      case "*arcs", "*edges" ->
          link(
              vertex(row, 0),
              vertex(row, 1),
              row.text(2).matches("[a-zA-Z]{1,2}\\d?") && row.has(3) ? "" : row.text(2),
              line);
      case "*arcslist", "*edgeslist" ->
          IntStream.range(1, row.count())
              .forEach(field -> link(vertex(row, 0), vertex(row, field), "", line));
      case "*matrix" -> IntStream.range(0, row.count()).forEach(field -> cell(row, field, line));
      default -> findings.note("partitions and vectors ignored");
    }
  }

  private void begin(Rows row) {
    String heading = row.text(0).toLowerCase(Locale.ROOT);
    if (heading.equals("*network") && size != null) {
      throw row.fault("a second network begins here; give each a file of its own");
    } else if (heading.equals("*vertices") && size != null) {
      if (!section.matches("\\*(partition|vector|permutation|cluster)")) {
        throw row.fault("the vertices are declared twice");
      }
      return;
    } else if (heading.equals("*vertices")) {
      size = DeclaredSize.of(text, row, 1, 1);
    } else if (!heading.matches(
        "\\*(network|(arcs|edges)(list)?|matrix|partition|vector|permutation|cluster)")) {
      throw row.fault(Words.quote(row.text(0)) + " is no section that Troupe reads");
    }
    section = heading;
    sections.add(heading);
  }

  private void cell(Rows row, int field, long line) {
    long n = requireNonNull(size).vertices();
    double value = row.number(field, true);
    if (Double.isNaN(value) || matrixCell >= n * n) {
      throw row.fault(
          "expected a matrix of "
              + n
              + " by "
              + n
              + " numbers, but found "
              + Words.quote(row.text(field)));
    }
    if (value != 0) {
      link(
          Long.toString(matrixCell / n + 1),
          Long.toString(matrixCell % n + 1),
          row.text(field),
          line);
    }
    matrixCell++;
  }

  private void link(String source, String target, String weight, long line) {
    edgeRows++;
    document.edge(source, target, !section.startsWith("*edges"), weight, line);
  }

  private String vertex(Rows row, int field) {
    return Integer.toString(requireNonNull(size).vertex(row, field, 1) + 1);
  }
}
