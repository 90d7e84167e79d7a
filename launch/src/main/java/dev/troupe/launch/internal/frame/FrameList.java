package dev.troupe.launch.internal.frame;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.names.SpellingSuggestions;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.VertexList;
import dev.troupe.io.internal.table.SideFileLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A frame that stands in for a side file. Its names are taken exactly as they are. */
public final class FrameList extends VertexList {
  private final Frame frame;
  private final List<FrameColumn> columns;

  public FrameList(Frame frame, Vertices graph, SideFileLayout.Request request) {
    super(graph, frame.name());
    this.frame = frame;
    columns =
        request.columns().isEmpty()
            ? usualColumns(frame, request)
            : request.columns().stream().map(name -> named(frame, name, request)).toList();
  }

  @Override
  public void forEachRow(Consumer<Row> reader) {
    for (int row = 0; row < frame.rows(); row++) {
      reader.accept(new Cells(row));
    }
  }

  /** The columns that have the headings of our own results, or else all if they are just enough. */
  private static List<FrameColumn> usualColumns(Frame frame, SideFileLayout.Request request) {
    List<String> headings =
        switch (request.kind()) {
          case VERTEX -> List.of(frame.column("vertex").isPresent() ? "vertex" : "value");
          case PAIR -> List.of("source", "target");
          case VERTEX_AND_LABEL -> List.of("vertex", "label");
          case VERTEX_AND_COMMUNITY -> List.of("vertex", "community");
        };
    List<FrameColumn> found =
        headings.stream().map(frame::column).flatMap(Optional::stream).toList();
    if (found.size() == headings.size()) {
      return found;
    } else if (frame.fields().size() == headings.size()) {
      return frame.fields().stream().map(Frame.Field::column).toList();
    }
    throw frame.error(
        "it needs %s, and has %s; choose with %s"
            .formatted(
                MessageText.count(headings.size(), "column"),
                frame.listHeadings(),
                request.flag()));
  }

  private static FrameColumn named(Frame frame, String name, SideFileLayout.Request request) {
    return frame
        .column(name)
        .or(
            () ->
                IntStream.range(0, frame.fields().size())
                    .filter(index -> name.equals(Integer.toString(index + 1)))
                    .mapToObj(index -> frame.fields().get(index).column())
                    .findFirst())
        .orElseThrow(
            () ->
                frame.error(
                    "%s %s is no column; it has %s"
                        .formatted(request.flag(), MessageText.quote(name), frame.listHeadings())));
  }

  private final class Cells implements Row {
    private final int row;

    Cells(int row) {
      this.row = row;
    }

    @Override
    public int vertex(int column) {
      String name = text(column);
      return graph
          .find(name)
          .orElseThrow(() -> error(SpellingSuggestions.unknownVertex(graph, name)));
    }

    @Override
    public String text(int column) {
      if (!columns.get(column).has(row)) {
        throw error("a value is missing; give one, or remove the row");
      }
      return columns.get(column).text(row);
    }

    @Override
    public RuntimeException error(String message) {
      return frame.error(row, message);
    }
  }
}
