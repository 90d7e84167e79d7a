package dev.troupe.launch.internal.session;

import com.fasterxml.jackson.annotation.JsonValue;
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
   * @param dictionaryBytes the length of a dictionary's values in JSON, and otherwise 0
   */
  record Column(String heading, Type type, boolean vertices, long dictionaryBytes) {}

  long bytes() {
    return columns.stream()
        .mapToLong(column -> (long) rows * column.type().bytesPerRow + column.dictionaryBytes())
        .sum();
  }
}
