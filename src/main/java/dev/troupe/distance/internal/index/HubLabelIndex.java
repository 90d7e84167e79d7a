package dev.troupe.distance.internal.index;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.DistanceTargets;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.bitparallel.RootDistances;
import dev.troupe.distance.internal.table.TargetList;
import dev.troupe.graph.internal.names.NamedVertices;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Prefetch;
import dev.troupe.io.internal.binary.MappedSection;
import dev.troupe.io.internal.stream.AtomicFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The implementation of {@link DistanceIndex}. It keeps the graph's arcs too, from which paths are
 * rebuilt.
 */
public final class HubLabelIndex implements DistanceIndex, NamedVertices {
  /**
   * The parts of a new index other than its labels: the vertex names, the arcs, their scale and the
   * hub order.
   */
  public record IndexedGraph(
      VertexNames names, ArcLengths arcs, LengthScale scale, HubOrder order) {}

  /** All that an index says of its graph, apart from the arcs. */
  record Header(VertexNames names, LengthScale scale, HubOrder order) {}

  final Header graph;
  final IndexArcs arcs;
  final HubLabelStore labels;
  final RootDistances bitParallel;

  /** All sections of the index's file if it is mapped, and otherwise none. */
  final List<MappedSection> mappedSections;

  public HubLabelIndex(IndexedGraph graph, HubLabelStore labels, BitParallelLabels bitParallel) {
    this(
        new Header(graph.names(), graph.scale(), graph.order()),
        new IndexArcs.InHeap(graph.arcs()),
        labels,
        bitParallel,
        List.of());
  }

  HubLabelIndex(
      Header graph,
      IndexArcs arcs,
      HubLabelStore labels,
      RootDistances bitParallel,
      List<MappedSection> mappedSections) {
    this.graph = graph;
    this.arcs = arcs;
    this.labels = labels;
    this.bitParallel = bitParallel;
    this.mappedSections = mappedSections;
  }

  public boolean isMapped() {
    return !mappedSections.isEmpty();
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
    return arcs.count() / (isDirected() ? 1 : 2);
  }

  /**
   * Returns the distance from the source to the target in the integer units of the scale, or {@link
   * ArcLengths#UNREACHABLE} if there is no path.
   */
  public long length(int source, int target) {
    Objects.checkIndex(source, vertexCount());
    Objects.checkIndex(target, vertexCount());
    // The cache misses of these loads overlap with those of the labels.
    Prefetch.keep(bitParallel.prefetch(source) | bitParallel.prefetch(target));
    return bitParallel.improveDistance(source, target, labels.distance(source, target));
  }

  @Override
  public double distance(int source, int target) {
    return graph.scale().distance(length(source, target));
  }

  /** Returns the {@link #length} from {@code sources[i]} to {@code targets[i]} for each i. */
  public long[] lengths(int[] sources, int[] targets) {
    InputChecks.require(
        sources.length == targets.length,
        "there must be as many targets as sources, but there are "
            + targets.length
            + " and "
            + sources.length);
    for (int i = 0; i < sources.length; i++) {
      Objects.checkIndex(sources[i], vertexCount());
      Objects.checkIndex(targets[i], vertexCount());
    }
    long[] lengths = new long[sources.length];
    if (lengths.length < Prefetch.GROUP) {
      Arrays.setAll(lengths, i -> length(sources[i], targets[i]));
    } else {
      labels.distances(sources, targets, lengths);
      bitParallel.improveDistances(sources, targets, lengths);
    }
    return lengths;
  }

  @Override
  public double[] distances(int[] sources, int[] targets) {
    return Arrays.stream(lengths(sources, targets)).mapToDouble(graph.scale()::distance).toArray();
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
    return arcs.isWeighted();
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
