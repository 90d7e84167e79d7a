package dev.troupe.graph.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 hash of a graph's edges, under which nodes keep what was made from it. */
public record Fingerprint(String hex) {
  private static final int BLOCK = 1 << 13;

  public static String of(CsrGraph graph) {
    return graph.derived(Fingerprint.class, Fingerprint::compute).hex();
  }

  public static String of(byte[] content) {
    return HexFormat.of().formatHex(sha256().digest(content));
  }

  private static Fingerprint compute(CsrGraph graph) {
    MessageDigest digest = sha256();
    Adjacency arcs = graph.out();
    update(
        digest, new int[] {graph.vertexCount(), graph.selfLoopCount(), graph.isDirected() ? 1 : 0});
    update(digest, graph.loops().vertices());
    update(digest, arcs.offsets());
    update(digest, arcs.targets());
    double[] weights = arcs.weights();
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int from = 0, count; weights != null && from < weights.length; from += count) {
      count = Math.min(BLOCK, weights.length - from);
      bytes.clear().asDoubleBuffer().put(weights, from, count);
      digest.update(bytes.limit(count * Double.BYTES));
    }
    return new Fingerprint(HexFormat.of().formatHex(digest.digest()));
  }

  private static void update(MessageDigest digest, int[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int from = 0, count; from < values.length; from += count) {
      count = Math.min(BLOCK, values.length - from);
      bytes.clear().asIntBuffer().put(values, from, count);
      digest.update(bytes.limit(count * Integer.BYTES));
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
