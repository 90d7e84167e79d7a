package dev.troupe.distance.internal.index;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.graph.internal.names.NamedVertices;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.io.internal.stream.AtomicFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The implementation of {@link DistanceIndex}. It keeps the graph's arcs too, from which paths are
 * rebuilt.
 */
public final class HubLabelIndex implements DistanceIndex, NamedVertices {
  /** All of an index but its labels. */
  public record IndexedGraph(
      VertexNames names, ArcLengths arcs, LengthScale scale, HubOrder order) {}

  final IndexedGraph graph;
  final LabelPacking packing;
  final FinishedLabels in;
  final FinishedLabels out;
  final BitParallelLabels bitParallel;
  private final boolean directed;

  /** An undirected index has one table. */
  HubLabelIndex(
      IndexedGraph graph,
      LabelPacking packing,
      List<FinishedLabels> tables,
      BitParallelLabels bitParallel) {
    this.graph = graph;
    this.packing = packing;
    in = tables.get(0);
    out = tables.get(tables.size() - 1);
    this.bitParallel = bitParallel;
    directed = tables.size() > 1;
  }

  /** Packs finished labels, in which vertex v has the number {@code place[v]}. */
  public static HubLabelIndex of(
      IndexedGraph graph, GrowingLabels labels, BitParallelLabels bitParallel, int[] place) {
    // The labels may have been widened for a candidate that was then dropped. That depends on the
    // batches, and the file must not.
    LabelPacking old = labels.packing();
    LabelPacking packing =
        old.intsPerEntry() == 1 ? old : LabelPacking.of(place.length, greatestDistance(labels));
    return new HubLabelIndex(
        graph,
        packing,
        IntStream.range(0, labels.directionCount())
            .mapToObj(
                direction -> FinishedLabels.of(labels.filledBy(direction), place, old, packing))
            .toList(),
        bitParallel.renumbered(place));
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
    return graph.arcs().arcs().arcCount() / (directed ? 1 : 2);
  }

  /** In units of the scale, or {@link ArcLengths#UNREACHABLE}. */
  long length(int source, int target) {
    // All four loads come first and together, so that their cache misses overlap.
    Prefetch.keep(
        out.prefetch(source)
            | in.prefetch(target)
            | bitParallel.prefetch(source)
            | bitParallel.prefetch(target));
    return bitParallel.improveDistance(
        source,
        target,
        packing.query(out.page(source), out.start(source), in.page(target), in.start(target)));
  }

  @Override
  public double distance(int source, int target) {
    long length = length(source, target);
    return length == ArcLengths.UNREACHABLE
        ? Double.POSITIVE_INFINITY
        : graph.scale().toDouble((double) length);
  }

  @Override
  public Optional<BigDecimal> exactDistance(int source, int target) {
    long length = length(source, target);
    return length == ArcLengths.UNREACHABLE
        ? Optional.empty()
        : Optional.of(graph.scale().toDecimal(length));
  }

  @Override
  public int[] path(int source, int target) {
    return PathReconstruction.walk(this, source, target);
  }

  @Override
  public boolean isDirected() {
    return directed;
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
    return (in.entryInts() + (directed ? out.entryInts() : 0)) / packing.intsPerEntry()
        + bitParallel.entryCount();
  }

  private static long greatestDistance(GrowingLabels labels) {
    LabelPacking packing = labels.packing();
    long greatestDistance = 0;
    for (int direction = 0; direction < labels.directionCount(); direction++) {
      for (int[] label : labels.filledBy(direction)) {
        Coroutine.checkpoint(label[0]);
        for (int at = 1; at < label[0]; at += packing.intsPerEntry()) {
          greatestDistance = Math.max(greatestDistance, packing.distance(label, at));
        }
      }
    }
    return greatestDistance;
  }
}
