package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that different graphs get different fingerprints, and that a graph's arcs have the same one
 * on disk and in memory.
 */
class FingerprintTest {
  private static final int PAIRS = 40;

  @TempDir Path folder;

  @Test
  void filesWithTheSameChecksumsAndDifferentArcsDiffer() throws IOException {
    Path first = write(pairs(0), "first");
    Path second = write(pairs(swapsThatKeepTheChecksums()), "second");

    assertThat(directory(second)).isEqualTo(directory(first));
    try (StoredGraph a = Graphs.open(first);
        StoredGraph b = Graphs.open(second)) {
      assertThat(((RangeReadableGraph) a).rows(false, 0, 4 * PAIRS).targets())
          .isNotEqualTo(((RangeReadableGraph) b).rows(false, 0, 4 * PAIRS).targets());
      assertThat(((RangeReadableGraph) a).fingerprint())
          .isNotEqualTo(((RangeReadableGraph) b).fingerprint());
    }
  }

  @Test
  void aStoredGraphHasTheArcFingerprintOfItsCopyInMemory() throws IOException {
    for (Graph graph :
        List.of(
            Generators.grid(400, 400),
            Graph.directed().edge("a", "b", 2).edge("b", "b", 1).edge("c", "a", 3).build())) {
      try (StoredGraph stored = Graphs.open(write(graph, "graph"))) {
        assertThat(((RangeReadableGraph) stored).arcFingerprint())
            .isEqualTo(CsrGraph.of(graph).arcFingerprint());
      }
    }
  }

  @Test
  void directionWeightsAndSelfLoopsAllCount() {
    assertThat(
            Stream.of(
                    TestGraphs.of("a-b"),
                    TestGraphs.of("a>b"),
                    TestGraphs.of("b>a"),
                    TestGraphs.of("a>b b>a"),
                    TestGraphs.of("a-b a-a"),
                    TestGraphs.of("a-b b-b"),
                    Graph.undirected().edge("a", "b", 1).build(),
                    Graph.undirected().edge("a", "b", 2).build(),
                    Graph.undirected().edge("a", "b", 2).edge("a", "a", 1).build(),
                    Graph.undirected().edge("a", "b", 2).edge("a", "a", 2).build())
                .map(graph -> CsrGraph.of(graph).fingerprint()))
        .doesNotHaveDuplicates();
  }

  /**
   * Builds pairs of disjoint edges. The two edges of pair i exchange their targets if bit i of
   * {@code swaps} is set.
   */
  private static Graph pairs(long swaps) {
    GraphBuilder builder = Graph.undirected();
    for (int i = 0; i < PAIRS; i++) {
      int swap = (int) (swaps >>> i) & 1;
      builder.edge("" + (4 * i), "" + (4 * i + 2 + swap));
      builder.edge("" + (4 * i + 1), "" + (4 * i + 3 - swap));
    }
    return builder.build();
  }

  /**
   * A CRC is linear, so the changes that more than 32 swaps make to it are linearly dependent.
   * Gaussian elimination finds some that cancel.
   */
  private static long swapsThatKeepTheChecksums() {
    int[] changes = new int[Integer.SIZE];
    long[] causes = new long[Integer.SIZE];
    for (int i = 0; ; i++) {
      long swaps = 1L << i;
      int change = checksum(pairs(swaps)) ^ checksum(pairs(0));
      for (int bit = 0; bit < Integer.SIZE; bit++) {
        if (((change >>> bit) & 1) != 0) {
          change ^= changes[bit];
          swaps ^= causes[bit];
        }
      }
      if (change == 0) {
        return swaps;
      }
      changes[Integer.numberOfTrailingZeros(change)] = change;
      causes[Integer.numberOfTrailingZeros(change)] = swaps;
    }
  }

  private static int checksum(Graph graph) {
    int[] targets = CsrGraph.of(graph).out().targets();
    ByteBuffer bytes = ByteBuffer.allocate(4 * targets.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(targets);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }

  /** The end of a file, which lists the checksums of all its pages. */
  private static byte[] directory(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int trailer = bytes.length - 16;
    int length = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(trailer);
    return Arrays.copyOfRange(bytes, trailer - length, bytes.length);
  }

  private Path write(Graph graph, String name) throws IOException {
    Path file = folder.resolve(name + ".tgraph");
    Graphs.write(graph, file);
    return file;
  }
}
