package dev.troupe.graph.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.Vertices;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The names of the vertices in vertex order, in the most compact of three representations that can
 * hold them.
 */
public sealed interface VertexNames extends Vertices {
  /** The names are the consecutive integers that start at {@code first}. */
  record Consecutive(int first, int vertexCount) implements VertexNames {
    @Override
    public String name(int vertex) {
      return Integer.toString(first + Objects.checkIndex(vertex, vertexCount));
    }

    @Override
    public OptionalInt find(String name) {
      int number = NameOrder.plainInteger(name);
      return found(number >= first && number - first < vertexCount ? number - first : -1);
    }
  }

  /** Plain integers with gaps between them, ascending. */
  record Integers(int[] values) implements VertexNames {
    @Override
    public int vertexCount() {
      return values.length;
    }

    @Override
    public String name(int vertex) {
      return Integer.toString(values[vertex]);
    }

    @Override
    public OptionalInt find(String name) {
      return found(Arrays.binarySearch(values, NameOrder.plainInteger(name)));
    }
  }

  /**
   * Arbitrary names, concatenated in UTF-8. The name of vertex v is the bytes from {@code
   * offsets[v]} up to {@code offsets[v + 1]}. {@code numeric} is true if all are integers.
   */
  record Text(byte[] bytes, int[] offsets, boolean numeric) implements VertexNames {
    @Override
    public int vertexCount() {
      return offsets.length - 1;
    }

    @Override
    public String name(int vertex) {
      return new String(bytes, offsets[vertex], offsets[vertex + 1] - offsets[vertex], UTF_8);
    }

    @Override
    public OptionalInt find(String name) {
      byte[] key = name.getBytes(UTF_8);
      if (numeric && !NameOrder.isInteger(key, 0, key.length)) {
        return OptionalInt.empty();
      }
      for (int low = 0, high = vertexCount(); low < high; ) {
        int v = (low + high) >>> 1;
        int order =
            NameOrder.compare(numeric, bytes, offsets[v], offsets[v + 1], key, 0, key.length);
        if (order == 0) {
          return OptionalInt.of(v);
        } else if (order < 0) {
          low = v + 1;
        } else {
          high = v;
        }
      }
      return OptionalInt.empty();
    }
  }

  /** The names of ascending plain integers. */
  static VertexNames of(int[] values) {
    int n = values.length;
    if (n == 0 || values[n - 1] - values[0] == n - 1) {
      return new Consecutive(n == 0 ? 0 : values[0], n);
    }
    return new Integers(values);
  }

  /** The value of a name that is kept as a number, or else -1. */
  default int number(int vertex) {
    if (this instanceof Consecutive range) {
      return range.first() + vertex;
    }
    return this instanceof Integers integers ? integers.values()[vertex] : -1;
  }

  /** Whether every name is a {@code long} exactly as Java prints it. It may read all names. */
  default boolean arePlainIntegers() {
    return !(this instanceof Text text)
        || IntStream.range(0, vertexCount())
            .allMatch(
                v -> NameOrder.isPlainLong(text.bytes(), text.offsets()[v], text.offsets()[v + 1]));
  }

  /** Whether the names are the consecutive integers that start at {@code first}. */
  default boolean areConsecutiveFrom(int first) {
    return vertexCount() == 0 || equals(new Consecutive(first, vertexCount()));
  }

  private static OptionalInt found(int index) {
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
