package dev.troupe.launch.internal.frame;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import java.util.List;
import java.util.Optional;

/**
 * A table in memory, column by column.
 *
 * @param name what messages call it
 */
public record Frame(String name, int rows, List<Frame.Field> fields) {
  /**
   * A column with its heading.
   *
   * @param holdsVertices whether its values are known to be the names of vertices
   */
  public record Field(String heading, boolean holdsVertices, FrameColumn column) {}

  Optional<FrameColumn> column(String heading) {
    return fields.stream()
        .filter(field -> field.heading().equals(heading))
        .map(Field::column)
        .findFirst();
  }

  /** The headings, for a message that says which there are. */
  String listHeadings() {
    return fields.isEmpty()
        ? "none"
        : MessageText.list(
            fields.stream().map(field -> MessageText.quote(field.heading())).toList(), 12);
  }

  BadInputException error(String message) {
    return new BadInputException(name + ": " + message);
  }

  BadInputException error(long row, String message) {
    return error("row " + row + ", counted from 0: " + message);
  }
}
