package dev.troupe.launch.internal.frame;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.AttributeJoin;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.VertexTable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A frame with a row for each vertex. Its attributes keep their types.
 *
 * <p>The names are in the column that is marked as that of the vertices. Otherwise a column that is
 * headed like one of names comes first, and then the one that names the most vertices. A column
 * without a heading is the frame's index, which may hold the names but is no attribute.
 */
public record FrameVertexTable(Frame frame) implements VertexTable {
  private static final Pattern HEADING_OF_NAMES = Pattern.compile("(?i)vertex|node|name|id");

  /**
   * A column that could hold the names.
   *
   * @param named how many different vertices it names
   * @param isUnique whether it names none of them twice
   */
  private record Candidate(Frame.Field field, int named, boolean isUnique) {
    boolean isDeclared() {
      return HEADING_OF_NAMES.matcher(field.heading()).matches();
    }

    String label() {
      return field.heading().isEmpty() ? "the index" : MessageText.quote(field.heading());
    }
  }

  @Override
  public List<AttributeColumn> attributesOf(
      Vertices graph, ReadOptionValues options, Diagnostics diagnostics) {
    Frame.Field names =
        frame.fields().stream()
            .filter(Frame.Field::holdsVertices)
            .findFirst()
            .orElseGet(() -> findNames(graph, diagnostics));
    List<Frame.Field> attributes =
        frame.fields().stream()
            .filter(field -> !field.equals(names) && !field.heading().isEmpty())
            .toList();
    List<String> headings = attributes.stream().map(Frame.Field::heading).toList();
    if (Set.copyOf(headings).size() < headings.size()) {
      throw frame.error("two columns have the same heading; it has " + frame.listHeadings());
    }
    AttributeJoin join =
        new AttributeJoin(graph, names.heading().isEmpty() ? "index" : names.heading(), headings);
    IntStream.range(0, frame.rows())
        .forEach(
            row ->
                join.add(
                    names.column().text(row),
                    attribute -> attributes.get(attribute).column().text(row),
                    message -> frame.error(row, message)));
    return join.finish(
        frame.name(), attribute -> attributes.get(attribute).column().type(), diagnostics);
  }

  private Frame.Field findNames(Vertices graph, Diagnostics diagnostics) {
    List<Candidate> ranked =
        frame.fields().stream()
            .map(field -> candidate(field, graph))
            .filter(candidate -> candidate.named() > 0)
            .sorted(
                Comparator.comparing(Candidate::isDeclared)
                    .thenComparingInt(Candidate::named)
                    .reversed())
            .toList();
    if (ranked.isEmpty()) {
      throw frame.error("none of its columns names a vertex of the graph");
    }
    Candidate best = ranked.get(0);
    ranked.stream()
        .skip(1)
        .filter(other -> other.isUnique() && other.isDeclared() == best.isDeclared())
        .filter(other -> !other.field().heading().isEmpty() || other.named() == best.named())
        .findFirst()
        .ifPresent(
            other ->
                diagnostics.warn(
                    "%s: the names are taken from %s, but %s could hold them too; make the right column the index, with its name"
                        .formatted(frame.name(), best.label(), other.label())));
    return best.field();
  }

  private Candidate candidate(Frame.Field field, Vertices graph) {
    int[] named =
        IntStream.range(0, frame.rows())
            .flatMap(row -> graph.find(field.column().text(row)).stream())
            .toArray();
    BitSet different = new BitSet();
    IntStream.of(named).forEach(different::set);
    return new Candidate(field, different.cardinality(), different.cardinality() == named.length);
  }
}
