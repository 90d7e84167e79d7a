package dev.troupe.distance.internal.index;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.DistanceTargets;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.table.TargetList;
import dev.troupe.graph.internal.names.NamedVertices;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Prefetch;
import dev.troupe.io.internal.stream.AtomicFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * The implementation of {@link DistanceIndex}. It keeps the graph's arcs too, from which paths are
 * rebuilt.
 */
public final class HubLabelIndex implements DistanceIndex, NamedVertices {
  /** All of an index but its labels. */
  public record IndexedGraph(
      VertexNames names, ArcLengths arcs, LengthScale scale, HubOrder order) {}

  final IndexedGraph graph;
  final HubLabelStore labels;
  final BitParallelLabels bitParallel;

  public HubLabelIndex(IndexedGraph graph, HubLabelStore labels, BitParallelLabels bitParallel) {
    this.graph = graph;
    this.labels = labels;
    this.bitParallel = bitParallel;
  }

  @Override
  public VertexNames names() {
    return graph.names();
  }

  @Override
  public void write(Path file) throws IOException {
    try (AtomicFile atomic = AtomicFile.create(file)) {
      IndexFile.write(this, atomic.stream());
      atomic.commit();
    }
  }

  public long edgeCount() {
    return graph.arcs().arcs().arcCount() / (isDirected() ? 1 : 2);
  }

  /** In units of the scale, or {@link ArcLengths#UNREACHABLE}. */
  public long length(int source, int target) {
    // The cache misses of these loads overlap with those of the labels.
    Prefetch.keep(bitParallel.prefetch(source) | bitParallel.prefetch(target));
    return bitParallel.improveDistance(source, target, labels.distance(source, target));
  }

  @Override
  public double distance(int source, int target) {
    return graph.scale().distance(length(source, target));
  }

  @Override
  public Optional<BigDecimal> exactDistance(int source, int target) {
    return graph.scale().exactDistance(length(source, target));
  }

  @Override
  public PreparedTargets targets(int... vertices) {
    return new PreparedTargets(this, TargetList.of(vertices, vertexCount()));
  }

  @Override
  public double[][] table(int[] sources, int[] targets) {
    DistanceTargets prepared = targets(targets);
    double[][] table = new double[sources.length][targets.length];
    for (int i = 0; i < sources.length; i++) {
      Arrays.setAll(table[i], prepared.from(sources[i])::distance);
    }
    return table;
  }

  public LengthScale scale() {
    return graph.scale();
  }

  @Override
  public int[] path(int source, int target) {
    return PathReconstruction.walk(this, source, target);
  }

  @Override
  public boolean isDirected() {
    return labels.isDirected();
  }

  @Override
  public boolean isWeighted() {
    return graph.arcs().lengths() != null;
  }

  @Override
  public boolean isRounded() {
    return graph.scale().rounded();
  }

  @Override
  public HubOrder order() {
    return graph.order();
  }

  @Override
  public long entryCount() {
    return labels.entryCount() + bitParallel.entryCount();
  }

  @Override
  public String toString() {
    return "a distance index of " + MessageText.vertices(vertexCount());
  }
}
