package dev.troupe.io.internal.format.document;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.numbered.DeclaredSize;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Pajek network, or the first network of a project file. Labels become the vertex names,
 * and a vertex without a label is named by its number. Several relations are read as one graph.
 */
public final class PajekReader {
  /** A heading, with the number of its relation if it has one. */
  private static final Pattern HEADING = Pattern.compile("\\*([a-z]+)\\s*(?::\\s*(\\d+))?.*");

  private static final Pattern RELATION_OF_LINE = Pattern.compile("\\d+:");

  /**
   * Matches a third field that is not a weight, but the first drawing option or a list of times.
   */
  private static final Pattern NO_WEIGHT = Pattern.compile("[a-zA-Z]{1,2}\\d?|\\[.*");

  private final RowScanner text;
  private final NodeLinkDocument document;
  private final Diagnostics diagnostics;
  private final Set<String> sections = new HashSet<>();
  private final Set<String> relations = new HashSet<>();
  private @Nullable DeclaredSize size;

  /** The number of vertices of the first kind in a two-mode (bipartite) network, or else 0. */
  private long firstMode;

  private String section = "";

  /** Whether the lines at hand belong to a partition, a vector or a later network. */
  private boolean skipping;

  private long entries;
  private long edgeRows;
  private long matrixCell;

  private PajekReader(RowScanner text, ReadOptionValues options, Diagnostics diagnostics) {
    this.text = text;
    this.diagnostics = diagnostics;
    document = new NodeLinkDocument(text.name(), options, diagnostics);
  }

  public static ParsedEdges read(RowScanner text, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    PajekReader reader = new PajekReader(text, options, diagnostics);
    text.forEachRow(Delimiter.PAJEK, reader::readRow);
    DeclaredSize size = reader.size;
    if (size == null) {
      throw text.error("the line \"*Vertices N\" of a network is missing");
    }
    if (reader.isWithinMatrix()) {
      throw text.error("the matrix ends too soon; is the file cut short?");
    }
    reader.document.declareNumberedNodes(size.names(text, 1, reader.entries).vertexCount());
    if (reader.relations.size() > 1) {
      diagnostics.note(
          MessageText.count(reader.relations.size(), "relation") + " read as one graph");
    }
    // Pajek itself writes both *Arcs and *Edges even if one is empty, so the heading alone does not
    // show the direction.
    boolean directed =
        reader.document.hasArcs()
            || (reader.edgeRows == 0
                && reader.sections.contains("arcs")
                && !reader.sections.contains("edges"));
    diagnostics.recordStatedDirection(
        directed,
        reader.sections.contains("matrix") ? "\"*Matrix\"" : directed ? "\"*Arcs\"" : "\"*Edges\"");
    return reader.document.finish(List.of("label"), true);
  }

  private void readRow(RowCursor row) {
    long line = text.line() + row.lineInBlock();
    if (row.beginsWith(0, '*')) {
      begin(row, line);
      return;
    } else if (skipping) {
      return;
    } else if (size == null) {
      throw row.error("expected \"*Vertices N\", but found " + MessageText.quote(row.line()));
    }
    entries++;
    int first = row.natural(0) < 0 && RELATION_OF_LINE.matcher(row.text(0)).matches() ? 1 : 0;
    if (first > 0) {
      relations.add(row.text(0).replace(":", ""));
    }
    switch (section) {
      case "vertices" ->
          document.offerName(
              vertex(row, 0), "label", CharacterEntities.unescape(row.text(1)), line);
      case "arcs", "edges" -> {
        String weight = row.text(first + 2);
        boolean other =
            NO_WEIGHT.matcher(weight).matches() && (row.has(first + 3) || weight.startsWith("["));
        link(vertex(row, first), vertex(row, first + 1), other ? "" : weight, line);
      }
      case "matrix" -> IntStream.range(0, row.count()).forEach(field -> cell(row, field, line));
      default ->
          IntStream.range(first + 1, row.count())
              .forEach(field -> link(vertex(row, first), vertex(row, field), "", line));
    }
  }

  private void begin(RowCursor row, long line) {
    Matcher heading = HEADING.matcher(row.line().toLowerCase(Locale.ROOT));
    String name = heading.matches() ? heading.group(1) : "";
    if (isWithinMatrix()) {
      throw row.error("the matrix above ends too soon");
    }
    switch (name) {
      case "network" -> {
        skipping = size != null;
        if (skipping && sections.add(name)) {
          diagnostics.warn(
              text.name()
                  + ":"
                  + line
                  + ": only the first network is read, and a second begins here; give each a file of its own");
        }
      }
      case "partition", "vector", "permutation", "cluster", "hierarchy" -> {
        skipping = true;
        diagnostics.note("partitions and vectors ignored");
      }
      case "vertices", "arcs", "edges", "arcslist", "edgeslist", "matrix" -> {
        if (!skipping) {
          beginSection(row, name);
          Optional.ofNullable(heading.group(2)).ifPresent(relations::add);
        }
      }
      default ->
          throw row.error(MessageText.quote(row.text(0)) + " is no section that Troupe reads");
    }
  }

  private void beginSection(RowCursor row, String name) {
    if (name.equals("vertices")) {
      if (size != null) {
        throw row.error("the vertices are declared twice");
      }
      size = DeclaredSize.of(text, row, 1, 1);
      firstMode = row.natural(2) < size.vertices() ? Math.max(0, row.natural(2)) : 0;
    }
    section = name;
    sections.add(name);
    matrixCell = 0;
  }

  /**
   * Reads one matrix cell. A two-mode matrix has a row for each vertex of the first kind and a
   * column for each vertex of the second.
   */
  private void cell(RowCursor row, int field, long line) {
    double value = row.number(field, true);
    if (Double.isNaN(value) || matrixCell >= matrixRows() * matrixColumns()) {
      throw row.error(
          "expected a matrix of %d by %d numbers, but found %s"
              .formatted(matrixRows(), matrixColumns(), MessageText.quote(row.text(field))));
    }
    if (value != 0) {
      link(
          Long.toString(matrixCell / matrixColumns() + 1),
          Long.toString(firstMode + matrixCell % matrixColumns() + 1),
          row.text(field),
          line);
    }
    matrixCell++;
  }

  private long matrixRows() {
    return firstMode > 0 ? firstMode : matrixColumns();
  }

  private long matrixColumns() {
    return requireNonNull(size).vertices() - firstMode;
  }

  private boolean isWithinMatrix() {
    return matrixCell > 0 && matrixCell < matrixRows() * matrixColumns();
  }

  private void link(String source, String target, String weight, long line) {
    edgeRows++;
    boolean undirected = section.startsWith("edges") || (section.equals("matrix") && firstMode > 0);
    document.edge(source, target, !undirected, weight, line);
  }

  private String vertex(RowCursor row, int field) {
    return Integer.toString(requireNonNull(size).vertex(row, field, 1) + 1);
  }
}
