package dev.troupe.vertex.internal;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.internal.MessageText;
import dev.troupe.vertex.VertexValues;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The only implementation of {@link VertexValues}.
 *
 * @param bits the value of each vertex if {@code areIntegers}, and otherwise the bits of its double
 */
public record PackedValues(
    Vertices vertices, long[] bits, boolean areIntegers, RoundTotals lastRound)
    implements VertexValues {
  @Override
  public double of(int vertex) {
    return areIntegers ? (double) bits[vertex] : Double.longBitsToDouble(bits[vertex]);
  }

  @Override
  public double of(String name) {
    return of(vertices.vertex(name));
  }

  @Override
  public long longOf(int vertex) {
    if (!areIntegers) {
      throw new IllegalStateException(
          "this program's values are doubles; read them with of(vertex)");
    }
    return bits[vertex];
  }

  @Override
  public IntStream ranking() {
    if (!areIntegers) {
      return new ArrayScores(vertices, toDoubles()).ranking();
    }
    int[] order = IntStream.range(0, bits.length).toArray();
    LongArrays.radixSortIndirect(order, Arrays.stream(bits).map(value -> ~value).toArray(), true);
    return Arrays.stream(order);
  }

  /** A new array of the values. */
  public double[] toDoubles() {
    double[] values = new double[bits.length];
    Arrays.setAll(values, this::of);
    return values;
  }

  @Override
  public String toString() {
    return "values of "
        + MessageText.vertices(bits.length)
        + " after "
        + MessageText.count(lastRound.number(), "round");
  }
}
