package dev.troupe.graph.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.internal.TextEncodings;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Puts the names of a {@link NameTable} in vertex order, and maps their codes to vertices. */
public final class VertexNumbering {
  private final IntegerNameSet integers;
  private final int textCodes;
  private final int longCodes;
  private final VertexNames names;
  private final boolean legacyEncoding;

  /**
   * The vertex of each name. A text name is at index {@code ~code}, the large integers follow by
   * their indices, and the plain ones in order of rank. The array is empty if there are only plain
   * integers.
   */
  private final int[] vertices;

  private VertexNumbering(NameTable table, IntegerNameSet integers) {
    this.integers = integers;
    textCodes = table.codeBound();
    long[] longs = table.longNames();
    longCodes = longs.length;
    if (textCodes + longCodes == 0) {
      names = VertexNames.of(integers.values());
      vertices = new int[0];
      legacyEncoding = false;
      return;
    }
    long[] numbers =
        LongStream.concat(LongStream.of(longs), IntStream.of(integers.values()).asLongStream())
            .toArray();
    vertices = new int[textCodes + numbers.length];
    if (textCodes == 0) {
      names = sortNumbers(numbers, vertices);
      legacyEncoding = false;
      return;
    }
    byte[][] texts = new byte[vertices.length][];
    Arrays.setAll(
        texts,
        i -> i < textCodes ? table.text(i) : Long.toString(numbers[i - textCodes]).getBytes(UTF_8));
    int[] order = IntStream.range(0, texts.length).filter(i -> texts[i] != null).toArray();
    legacyEncoding =
        !Arrays.stream(order).allMatch(i -> TextEncodings.isUtf8(texts[i], 0, texts[i].length));
    if (legacyEncoding) {
      for (int i : order) {
        texts[i] = TextEncodings.windows1252(texts[i], 0, texts[i].length).getBytes(UTF_8);
      }
    }
    boolean numeric =
        Arrays.stream(order).allMatch(i -> NameOrder.isInteger(texts[i], 0, texts[i].length));
    IntArrays.parallelQuickSort(
        order,
        (a, b) ->
            NameOrder.compare(numeric, texts[a], 0, texts[a].length, texts[b], 0, texts[b].length));

    int[] offsets = new int[order.length + 1];
    for (int v = 0; v < order.length; v++) {
      vertices[order[v]] = v;
      offsets[v + 1] = offsets[v] + texts[order[v]].length;
    }
    ByteBuffer bytes = ByteBuffer.allocate(offsets[order.length]);
    for (int name : order) {
      bytes.put(texts[name]);
    }
    names = new VertexNames.Text(bytes.array(), offsets, numeric);
  }

  /** Puts different numbers in order without comparing any text, and stores the place of each. */
  private static VertexNames sortNumbers(long[] numbers, int[] places) {
    long[] indices = LongStream.range(0, numbers.length).toArray();
    LongArrays.radixSort(numbers, indices);
    FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
    int[] offsets = new int[numbers.length + 1];
    for (int v = 0; v < numbers.length; v++) {
      places[(int) indices[v]] = v;
      byte[] digits = Long.toString(numbers[v]).getBytes(UTF_8);
      bytes.write(digits, 0, digits.length);
      offsets[v + 1] = bytes.length;
    }
    bytes.trim();
    return new VertexNames.Text(bytes.array, offsets, true);
  }

  /**
   * Numbers all names in the table, the batches and {@code declared}, and replaces the codes in the
   * batches with vertex numbers.
   */
  public static VertexNumbering apply(NameTable table, List<EdgeBatch> batches, int[] declared) {
    VertexNumbering numbering = new VertexNumbering(table, IntegerNameSet.in(batches, declared));
    if (!numbering.names.areConsecutiveFrom(0)) {
      ParallelLoops.forEach(batches.size(), b -> numbering.rewrite(batches.get(b)));
    }
    return numbering;
  }

  /** The plain integers among some codes, ascending. */
  public static int[] integersIn(List<EdgeBatch> batches, int[] declared) {
    return IntegerNameSet.in(batches, declared).values();
  }

  public VertexNames names() {
    return names;
  }

  /** Whether the names were not UTF-8, and so were read as Windows-1252. */
  public boolean legacyEncoding() {
    return legacyEncoding;
  }

  public int vertexOf(int code) {
    if (vertices.length == 0) {
      return integers.rank(code);
    } else if (code >= 0) {
      return vertices[textCodes + longCodes + integers.rank(code)];
    }
    return vertices[
        ~code < NameTable.FIRST_LONG ? ~code : textCodes + ~code - NameTable.FIRST_LONG];
  }

  /** Replaces codes with vertices. */
  public void rewrite(EdgeBatch batch) {
    int[] ends = batch.ends();
    for (int i = 0, end = 2 * batch.size(); i < end; i++) {
      ends[i] = vertexOf(ends[i]);
    }
  }
}
