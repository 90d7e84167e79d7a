package dev.troupe.graph.internal;

import dev.troupe.internal.slicing.Coroutine;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * SHA-256 hashes of a graph's content. Cluster nodes use them as the keys under which they cache
 * data made from the graph.
 */
public final class GraphFingerprint {
  private record OfArcs(String hex) {}

  private record OfEdges(String hex) {}

  private static final int BLOCK = 1 << 13;
  private static final int ARCS_PER_READ = 1 << 20;

  private final MessageDigest digest = sha256();
  private final ByteBuffer bytes =
      ByteBuffer.allocate(BLOCK * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  private GraphFingerprint() {}

  /** A hash of the arcs, the self-loops and the weights of both. It is computed once per graph. */
  static String ofEdges(CsrGraph graph) {
    return graph.derived(OfEdges.class, unused -> new OfEdges(hashEdges(graph))).hex();
  }

  /** The result of {@link #hashArcs}, computed once per graph. */
  static String ofArcs(CsrGraph graph) {
    return graph.derived(OfArcs.class, unused -> new OfArcs(hashArcs(graph))).hex();
  }

  /**
   * Hashes everything that {@link RangeReadableGraph#rows} can return, with only a few megabytes in
   * memory at a time. The reverse arcs of a directed graph are included, because a file stores them
   * separately.
   */
  public static String hashArcs(RangeReadableGraph graph) {
    GraphFingerprint hash = new GraphFingerprint();
    hash.add(new int[] {graph.vertexCount(), graph.isDirected() ? 1 : 0});
    hash.addRows(graph, false);
    if (graph.isDirected()) {
      hash.addRows(graph, true);
    }
    return hash.hex();
  }

  private static String hashEdges(CsrGraph graph) {
    String arcs = ofArcs(graph);
    if (!graph.isWeighted() && graph.selfLoopCount() == 0) {
      return arcs;
    }
    GraphFingerprint hash = new GraphFingerprint();
    hash.digest.update(HexFormat.of().parseHex(arcs));
    hash.add(graph.loops().vertices());
    hash.add(graph.loops().weights());
    hash.add(graph.out().weights());
    hash.add(graph.isDirected() ? graph.in().weights() : null);
    return hash.hex();
  }

  private void addRows(RangeReadableGraph graph, boolean reverse) {
    int n = graph.vertexCount();
    for (int from = 0, to = 0; from < n; from = to) {
      for (long size = 0; to < n && size < ARCS_PER_READ; to++) {
        size += 4L + (reverse ? graph.inDegree(to) : graph.outDegree(to));
      }
      Adjacency rows = graph.rows(reverse, from, to);
      add(rows.offsets());
      add(rows.targets());
    }
  }

  /**
   * Hashes the array's length and then its values, so that different sequences of arrays never give
   * the same bytes.
   */
  private void add(int[] values) {
    addLength(values.length);
    for (int from = 0, count; from < values.length; from += count) {
      count = Math.min(BLOCK, values.length - from);
      bytes.clear().asIntBuffer().put(values, from, count);
      digest.update(bytes.limit(count * Integer.BYTES));
      Coroutine.checkpoint(4L * count);
    }
  }

  private void add(double @Nullable [] values) {
    addLength(values == null ? -1 : values.length);
    for (int from = 0, count; values != null && from < values.length; from += count) {
      count = Math.min(BLOCK, values.length - from);
      bytes.clear().asDoubleBuffer().put(values, from, count);
      digest.update(bytes.limit(count * Double.BYTES));
      Coroutine.checkpoint(8L * count);
    }
  }

  private void addLength(int length) {
    digest.update(bytes.clear().putInt(length).flip());
  }

  private String hex() {
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
