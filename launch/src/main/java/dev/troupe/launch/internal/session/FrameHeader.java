package dev.troupe.launch.internal.session;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.troupe.launch.internal.frame.Frame;
import dev.troupe.launch.internal.frame.FrameColumn;
import java.util.List;
import java.util.Locale;

/** Describes a frame whose columns follow a message's header. */
record FrameHeader(String name, int rows, List<FrameHeader.Column> columns) {
  /** How a column's values are laid out, and how many bytes each row takes. */
  enum Type {
    INTEGER(Long.BYTES),
    NULLABLE_INTEGER(Long.BYTES + 1),
    SMALL_INTEGER(Integer.BYTES),
    DECIMAL(Double.BYTES),
    DICTIONARY(Integer.BYTES);

    final int bytesPerRow;

    Type(int bytesPerRow) {
      this.bytesPerRow = bytesPerRow;
    }

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * Describes a column.
   *
   * @param vertices whether its values are the names of vertices
   * @param values the values of a dictionary, and otherwise none
   */
  record Column(String heading, Type type, boolean vertices, List<Object> values) {
    /** Describes a column of a result, which never has small integers. */
    static Column of(Frame.Field field) {
      Type type = Type.DECIMAL;
      List<Object> values = List.of();
      if (field.column() instanceof FrameColumn.Integers integers) {
        type = integers.missing() == null ? Type.INTEGER : Type.NULLABLE_INTEGER;
      } else if (field.column() instanceof FrameColumn.Dictionary dictionary) {
        type = Type.DICTIONARY;
        values = dictionary.values();
      }
      return new Column(field.heading(), type, field.holdsVertices(), values);
    }
  }

  static FrameHeader of(Frame frame) {
    return new FrameHeader(
        frame.name(), frame.rows(), frame.fields().stream().map(Column::of).toList());
  }

  long bytes() {
    return rows * columns.stream().mapToLong(column -> column.type().bytesPerRow).sum();
  }
}
