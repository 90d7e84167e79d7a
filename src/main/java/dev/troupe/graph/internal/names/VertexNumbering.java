package dev.troupe.graph.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.internal.TextEncodings;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Puts the names of a {@link NameTable} in vertex order, and maps their codes to vertices. */
public final class VertexNumbering {
  private final IntegerNameSet integers;
  private final int textCodes;
  private final VertexNames names;
  private final boolean legacyEncoding;

  /**
   * The vertex of each name. A text name is at index {@code ~code}, and the integer names follow in
   * order of rank. The array is empty if there are no text names.
   */
  private final int[] vertices;

  private VertexNumbering(NameTable table, IntegerNameSet integers) {
    this.integers = integers;
    textCodes = table.codeBound();
    if (textCodes == 0) {
      names = VertexNames.of(integers.values());
      vertices = new int[0];
      legacyEncoding = false;
      return;
    }
    byte[][] texts = new byte[textCodes + integers.values().length][];
    Arrays.setAll(
        texts,
        i ->
            i < textCodes
                ? table.text(i)
                : Integer.toString(integers.values()[i - textCodes]).getBytes(UTF_8));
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
    vertices = new int[texts.length];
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
    if (textCodes == 0) {
      return integers.rank(code);
    }
    return vertices[code < 0 ? ~code : textCodes + integers.rank(code)];
  }

  /** Replaces codes with vertices. */
  public void rewrite(EdgeBatch batch) {
    int[] ends = batch.ends();
    for (int i = 0, end = 2 * batch.size(); i < end; i++) {
      ends[i] = vertexOf(ends[i]);
    }
  }
}
