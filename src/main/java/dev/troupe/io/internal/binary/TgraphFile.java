package dev.troupe.io.internal.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.EdgeLabels;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.SelfLoops;
import dev.troupe.graph.internal.VertexLabels;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** An open {@code .tgraph}, from which any range of vertices can be read and checked alone. */
public final class TgraphFile implements Closeable {
  static final int SHAPE = 1;
  static final int LOOPS = 2;
  static final int LOOP_WEIGHTS = 3;
  static final int LABEL_OF_VERTEX = 4;
  static final int LABEL_OF_ARC = 30;
  static final int LABEL_OF_LOOP = 31;

  /** A list of labels has its lengths in this section, and its text in the next. */
  static final int VERTEX_LABELS = 5;

  static final int EDGE_LABELS = 32;

  private record Rows(ArcSections side, int from, int to) {}

  /** Rows with fewer arcs are checked so quickly that it is not worth remembering them. */
  private static final int LEAST_REMEMBERED_ARCS = 1 << 16;

  /**
   * The rows whose arcs have been found in order. When they are read again, their pages' checksums
   * are enough.
   */
  private final Set<Rows> checkedRows = ConcurrentHashMap.newKeySet();

  private final PagedFile file;
  private final int vertices;
  private final boolean directed;
  private final boolean weighted;

  private TgraphFile(PagedFile file) throws IOException {
    this.file = file;
    long[] shape = file.longs(SHAPE, 0, 3);
    file.require(
        shape[0] >= 0
            && shape[0] <= GraphLimits.VERTICES
            && shape[0] + 1 == file.length(ArcSections.OUT.offsets, Long.BYTES),
        "wrong number of vertices");
    vertices = (int) shape[0];
    directed = shape[1] != 0;
    weighted = shape[2] != 0;
  }

  /** Opens a file for loading, which uses all cores. */
  public static TgraphFile open(UnpackedInput input) throws IOException {
    return open(PagedFile.open(input, FileKind.GRAPH));
  }

  /** Opens a file for use in jobs: all reading happens on the calling thread. */
  static TgraphFile openSequential(UnpackedInput input) throws IOException {
    return open(PagedFile.open(input, FileKind.GRAPH, false));
  }

  private static TgraphFile open(PagedFile file) throws IOException {
    try {
      return new TgraphFile(file);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  public int vertexCount() {
    return vertices;
  }

  public long arcCount() {
    return file.length(ArcSections.OUT.targets, Integer.BYTES);
  }

  public boolean isDirected() {
    return directed;
  }

  public boolean isWeighted() {
    return weighted;
  }

  int selfLoopCount() {
    return (int) file.length(LOOPS, Integer.BYTES);
  }

  /** The memory that the arcs take when they are loaded. */
  long loadedBytes(boolean withWeights) {
    long bytesPerArc = Integer.BYTES + (withWeights && weighted ? Double.BYTES : 0L);
    return (directed ? 2 : 1) * (bytesPerArc * arcCount() + Integer.BYTES * (vertices + 1L));
  }

  public VertexNames names() throws IOException {
    return NameSections.read(file, vertices);
  }

  int[] degrees(ArcSections side) throws IOException {
    int[] degrees = new int[vertices];
    for (int from = 0, count; from < vertices; from += count) {
      count = Math.min(1 << 18, vertices - from);
      long[] offsets = file.longs(stored(side).offsets, from, count + 1);
      for (int i = 0; i < count; i++) {
        long degree = offsets[i + 1] - offsets[i];
        file.require(degree >= 0 && degree < vertices, "wrong offsets");
        degrees[from + i] = (int) degree;
      }
    }
    return degrees;
  }

  /** The rows of the vertices from {@code from} up to {@code to}; the first is row 0. */
  public Adjacency rows(ArcSections side, int from, int to, boolean withWeights)
      throws IOException {
    ArcSections stored = stored(side);
    long[] wide = file.longs(stored.offsets, from, to - from + 1);
    int[] offsets = NameSections.toRelativeOffsets(file, wide);
    int[] targets = file.ints(stored.targets, wide[0], offsets[to - from]);
    Rows rows = new Rows(stored, from, to);
    if (!checkedRows.contains(rows)) {
      int[] bounds = Adjacency.balancedRanges(offsets, ParallelLoops.parts(targets.length));
      file.forEach(
          bounds.length - 1,
          p -> file.require(rowsAscend(offsets, targets, bounds[p], bounds[p + 1]), "wrong arcs"));
    }
    if (targets.length >= LEAST_REMEMBERED_ARCS) {
      checkedRows.add(rows);
    }
    return new Adjacency(
        offsets, targets, withWeights ? weights(stored.weights, wide[0], targets.length) : null);
  }

  public SelfLoops loops(boolean withWeights) throws IOException {
    int[] looped = file.ints(LOOPS);
    file.require(rowsAscend(new int[] {0, looped.length}, looped, 0, 1), "wrong self-loops");
    return new SelfLoops(looped, withWeights ? weights(LOOP_WEIGHTS, 0, looped.length) : null);
  }

  Optional<VertexLabels> labels() throws IOException {
    if (!file.has(LABEL_OF_VERTEX)) {
      return Optional.empty();
    }
    List<String> distinct = readTexts(file, VERTEX_LABELS);
    return Optional.of(
        new VertexLabels(distinct, labelIndices(LABEL_OF_VERTEX, vertices, distinct)));
  }

  /** The labels of the edges of the graph that was read from this file. */
  Optional<EdgeLabels> edgeLabels(CsrGraph graph) throws IOException {
    if (!file.has(LABEL_OF_ARC)) {
      return Optional.empty();
    }
    List<String> distinct = readTexts(file, EDGE_LABELS);
    return Optional.of(
        new EdgeLabels(
            distinct,
            labelIndices(LABEL_OF_ARC, graph.out().arcCount(), distinct),
            labelIndices(LABEL_OF_LOOP, graph.selfLoopCount(), distinct)));
  }

  List<VertexAttribute> attributes() throws IOException {
    return AttributeSections.read(file, vertices);
  }

  /** Reads what {@link TgraphWriter#writeTexts} has written. */
  static List<String> readTexts(PagedFile file, int section) throws IOException {
    byte[] text = file.bytes(section + 1);
    List<String> distinct = new ArrayList<>();
    int at = 0;
    for (int length : file.ints(section)) {
      file.require(length >= 0 && length <= text.length - at, "wrong labels");
      distinct.add(new String(text, at, length, UTF_8));
      at += length;
    }
    return distinct;
  }

  private int[] labelIndices(int section, int count, List<String> distinct) throws IOException {
    int[] indices = file.ints(section, 0, count);
    file.require(
        Arrays.stream(indices).allMatch(label -> label >= 0 && label < distinct.size()),
        "wrong labels");
    return indices;
  }

  /**
   * Verifies the checksums of the weights without keeping them, so that commands which ignore
   * weights also report a damaged file.
   */
  void verifyWeights() throws IOException {
    for (int section : new int[] {ArcSections.OUT.weights, ArcSections.IN.weights, LOOP_WEIGHTS}) {
      if (file.has(section)) {
        file.verify(section);
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private ArcSections stored(ArcSections side) {
    return directed ? side : ArcSections.OUT;
  }

  private double[] weights(int section, long from, int count) throws IOException {
    double[] weights = file.doubles(section, from, count);
    file.require(Arrays.stream(weights).allMatch(Double::isFinite), "wrong weights");
    return weights;
  }

  private boolean rowsAscend(int[] offsets, int[] targets, int from, int to) {
    int faults = 0;
    for (int row = from; row < to; row++) {
      int previous = -1;
      for (int arc = offsets[row], end = offsets[row + 1]; arc < end; arc++) {
        faults |= (targets[arc] - previous - 1) | targets[arc];
        previous = targets[arc];
      }
      faults |= vertices - 1 - previous;
    }
    return faults >= 0;
  }
}
