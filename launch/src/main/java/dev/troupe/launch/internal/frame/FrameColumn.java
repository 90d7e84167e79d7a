package dev.troupe.launch.internal.frame;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.internal.MessageText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of a {@link Frame}. An empty text counts as a missing value. */
public sealed interface FrameColumn {
  /** Integers, with a byte for each row that is not zero if its value is missing. */
  record Integers(long[] values, byte @Nullable [] missing) implements FrameColumn {
    @Override
    public boolean has(int row) {
      return missing == null || missing[row] == 0;
    }

    @Override
    public String text(int row) {
      return has(row) ? Long.toString(values[row]) : "";
    }

    @Override
    public double number(int row) {
      return has(row) ? (double) values[row] : Double.NaN;
    }

    @Override
    public VertexAttribute.Type type() {
      return VertexAttribute.Type.INTEGER;
    }
  }

  /** Integers of 32 bits, none of which is missing. */
  record SmallIntegers(int[] values) implements FrameColumn {
    @Override
    public boolean has(int row) {
      return true;
    }

    @Override
    public String text(int row) {
      return Integer.toString(values[row]);
    }

    @Override
    public double number(int row) {
      return values[row];
    }

    @Override
    public VertexAttribute.Type type() {
      return VertexAttribute.Type.INTEGER;
    }
  }

  /** Numbers, of which NaN is a missing one. */
  record Decimals(double[] values) implements FrameColumn {
    @Override
    public boolean has(int row) {
      return !Double.isNaN(values[row]);
    }

    @Override
    public String text(int row) {
      if (Double.isInfinite(values[row])) {
        return values[row] > 0 ? "inf" : "-inf";
      }
      return has(row) ? MessageText.decimal(values[row]) : "";
    }

    @Override
    public double number(int row) {
      return values[row];
    }

    @Override
    public VertexAttribute.Type type() {
      return VertexAttribute.Type.DECIMAL;
    }
  }

  /** Each row is the index of a text, a boolean or a number among the values, or -1 for none. */
  record Dictionary(int[] indices, List<Object> values) implements FrameColumn {
    @Override
    public boolean has(int row) {
      return indices[row] >= 0 && !values.get(indices[row]).equals("");
    }

    @Override
    public String text(int row) {
      return indices[row] < 0 ? "" : values.get(indices[row]).toString();
    }

    @Override
    public double number(int row) {
      return Double.NaN;
    }

    @Override
    public VertexAttribute.Type type() {
      if (values.stream().allMatch(Boolean.class::isInstance)) {
        return VertexAttribute.Type.BOOLEAN;
      } else if (!values.stream().allMatch(Number.class::isInstance)) {
        return VertexAttribute.Type.TEXT;
      }
      return values.stream().anyMatch(Double.class::isInstance)
          ? VertexAttribute.Type.DECIMAL
          : VertexAttribute.Type.INTEGER;
    }
  }

  boolean has(int row);

  /** The value as a file would hold it, or an empty text if it is missing. */
  String text(int row);

  /**
   * The value in a column of numbers. It is NaN if it is missing, or must be read from its text.
   */
  double number(int row);

  /** The type of the attribute that the column would give. */
  VertexAttribute.Type type();
}
