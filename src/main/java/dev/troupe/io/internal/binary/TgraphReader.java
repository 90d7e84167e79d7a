package dev.troupe.io.internal.binary;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.DerivedGraphs;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.util.List;

/** Loads a whole {@code .tgraph}, or opens it with its edges left on disk. */
public final class TgraphReader {
  /** The jobs that can leave the edges on disk need at most this many copies of loaded arcs. */
  private static final long MOST_COPIES = 4;

  private static final long MOST_JOB_BYTES_PER_VERTEX = 256;

  /** What the JVM and the runtime take of the heap themselves. */
  private static final long RUNTIME_BYTES = 12 << 20;

  private TgraphReader() {}

  /**
   * Whether the heap holds a file's graph beside any job that could also leave it on disk. Closes
   * the input.
   */
  public static boolean surelyFitsInHeap(UnpackedInput input) throws IOException {
    try (input;
        TgraphFile file = TgraphFile.open(input)) {
      long bytes =
          MOST_COPIES * file.loadedBytes(file.isWeighted())
              + MOST_JOB_BYTES_PER_VERTEX * file.vertexCount();
      return file.arcCount() <= GraphLimits.ARCS / 2 && bytes <= Heap.usableBytes(Heap.maxBytes());
    }
  }

  /**
   * Opens a file without loading its edges, and checks its weights as loading does. Closes the
   * input.
   */
  public static DiskGraph open(
      UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    try (input) {
      TgraphFile file = TgraphFile.openSequential(input);
      try {
        WeightRule weights = weightRule(file, input, options, diagnostics);
        DiskGraph graph = new DiskGraph(file, weights.readsWeights(), options, diagnostics);
        for (VertexRange range :
            weights.isRequired() ? VertexRange.partition(graph) : List.<VertexRange>of()) {
          Adjacency rows = graph.rows(false, range.from(), range.to(), true);
          for (int row = 0; row < range.size(); row++) {
            for (int arc = rows.offsets()[row]; arc < rows.offsets()[row + 1]; arc++) {
              checkWeight(
                  input, weights, graph, range.from() + row, rows.targets()[arc], rows.weight(arc));
            }
          }
        }
        return graph;
      } catch (IOException | RuntimeException | Error e) {
        file.close();
        throw e;
      }
    }
  }

  public static ParsedEdges read(
      UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    try (TgraphFile file = TgraphFile.open(input)) {
      if (file.arcCount() > GraphLimits.ARCS) {
        throw input.error(
            "its "
                + MessageText.count(file.arcCount(), "arc")
                + " are more than one JVM holds; only the jobs that leave the edges on disk can run on it");
      }
      WeightRule weights = weightRule(file, input, options, diagnostics);
      long bytes = file.loadedBytes(weights.readsWeights());
      if (bytes > Math.max(Heap.maxBytes() / 2, Heap.maxBytes() - RUNTIME_BYTES)) {
        throw new GraphTooLargeError(input.name(), bytes, file.vertexCount());
      }
      if (!weights.readsWeights()) {
        file.verifyWeights();
      }
      int n = file.vertexCount();
      CsrGraph graph =
          new CsrGraph(
              file.names(),
              file.rows(ArcSections.OUT, 0, n, weights.readsWeights()),
              file.isDirected() ? file.rows(ArcSections.IN, 0, n, weights.readsWeights()) : null,
              file.loops(weights.readsWeights()));
      if (weights.isRequired()) {
        graph.forEachEdge((v, w, weight) -> checkWeight(input, weights, graph, v, w, weight));
      }
      CsrGraph labelled =
          file.labels()
              .map(labels -> graph.withLabels(labels::of))
              .orElse(graph)
              .replaceEdgeLabels(file.edgeLabels(graph).orElse(null))
              .withAttributes(
                  options.keepsAttributes() || options.labelColumn().isPresent()
                      ? file.attributes()
                      : List.of());
      return (directed, merge) -> DerivedGraphs.withDirection(labelled, directed, merge);
    }
  }

  private static WeightRule weightRule(
      TgraphFile file, UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) {
    diagnostics.recordStatedDirection(file.isDirected(), "so");
    WeightRule weights = new WeightRule(options, file.isWeighted(), false, diagnostics);
    if (weights.readsWeights() && !file.isWeighted()) {
      throw input.error("the graph has no weights; leave out " + Setting.WEIGHTED);
    }
    return weights;
  }

  private static void checkWeight(
      UnpackedInput input,
      WeightRule weights,
      Vertices names,
      int source,
      int target,
      double weight) {
    if (!weights.accepts(weight)) {
      throw input.error(
          "from %s to %s: %s"
              .formatted(
                  MessageText.quote(names.name(source)),
                  MessageText.quote(names.name(target)),
                  weights.errorMessage(MessageText.decimal(weight), weight)));
    }
  }
}
