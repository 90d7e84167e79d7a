package dev.troupe.launch.internal.frame;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.io.internal.AttributeJoin;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.VertexTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A frame with a row for each vertex. Its attributes keep their types. Unless a column is marked as
 * that of the vertices, it is the first of those that name the most different ones.
 */
public record FrameVertexTable(Frame frame) implements VertexTable {
  @Override
  public List<AttributeColumn> attributesOf(
      Vertices graph, ReadOptionValues options, Diagnostics diagnostics) {
    List<Frame.Field> attributes = new ArrayList<>(frame.fields());
    Frame.Field names = attributes.remove(indexOfNames(graph));
    List<String> headings = attributes.stream().map(Frame.Field::heading).toList();
    if (headings.contains("") || Set.copyOf(headings).size() < headings.size()) {
      throw frame.error(
          "each column needs a heading of its own, but it has " + frame.listHeadings());
    }
    AttributeJoin join = new AttributeJoin(graph, names.heading(), headings);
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

  private int indexOfNames(Vertices graph) {
    int best = -1;
    int most = -1;
    for (int index = 0; index < frame.fields().size() && most < frame.rows(); index++) {
      Frame.Field field = frame.fields().get(index);
      int named = field.holdsVertices() ? frame.rows() : countNamed(field.column(), graph);
      if (named > most) {
        best = index;
        most = named;
      }
    }
    if (most <= 0 && (best < 0 || frame.rows() > 0)) {
      throw frame.error("no column names the graph's vertices; it has " + frame.listHeadings());
    }
    return best;
  }

  private int countNamed(FrameColumn column, Vertices graph) {
    BitSet named = new BitSet();
    for (int row = 0; row < frame.rows(); row++) {
      graph.find(column.text(row)).ifPresent(named::set);
    }
    return named.cardinality();
  }
}
