package dev.troupe.distance.internal;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.graph.internal.LengthScale;
import dev.troupe.graph.internal.Metric;
import dev.troupe.graph.internal.Named;
import dev.troupe.graph.internal.Names;
import dev.troupe.internal.Coroutine;
import dev.troupe.io.internal.AtomicFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The one kind of {@link DistanceIndex}. It keeps the arcs too, which is all that paths need. */
public final class HubIndex implements DistanceIndex, Named {
  /** All of an index but its labels. */
  public record Subject(Names names, Metric arcs, LengthScale scale, HubOrder order) {}

  final Subject subject;
  final Packing packing;
  final LabelTable in;
  final LabelTable out;
  final BitParallel bits;
  private final boolean directed;

  /** An undirected index has one table. */
  HubIndex(Subject subject, Packing packing, List<LabelTable> tables, BitParallel bits) {
    this.subject = subject;
    this.packing = packing;
    in = tables.get(0);
    out = tables.get(tables.size() - 1);
    this.bits = bits;
    directed = tables.size() > 1;
  }

  /** Freezes labels, in which vertex v has the number {@code place[v]}. */
  public static HubIndex of(Subject subject, Labels labels, BitParallel bits, int[] place) {
    // The labels may have been widened for a find that was not kept, which depends on the batches.
    Packing old = labels.packing();
    Packing packing = old.words() == 1 ? old : Packing.of(place.length, longest(labels));
    return new HubIndex(
        subject,
        packing,
        IntStream.range(0, labels.sides())
            .mapToObj(side -> LabelTable.of(labels.filledBy(side), place, old, packing))
            .toList(),
        bits.moved(place));
  }

  @Override
  public Names names() {
    return subject.names();
  }

  @Override
  public void write(Path file) throws IOException {
    try (AtomicFile atomic = AtomicFile.create(file)) {
      IndexFile.write(this, atomic.stream());
      atomic.commit();
    }
  }

  public long edgeCount() {
    return subject.arcs().arcs().arcCount() / (directed ? 1 : 2);
  }

  /** In units of the scale, or {@link Metric#UNREACHABLE}. */
  long length(int source, int target) {
    // The test never holds. It keeps these loads first and together, so their cache misses overlap.
    if ((out.fetch(source) | in.fetch(target) | bits.fetch(source) | bits.fetch(target)) == 0) {
      throw new IllegalStateException("a label has no size");
    }
    return bits.shorten(
        source,
        target,
        packing.meet(out.page(source), out.start(source), in.page(target), in.start(target)));
  }

  @Override
  public double distance(int source, int target) {
    long length = length(source, target);
    return length == Metric.UNREACHABLE
        ? Double.POSITIVE_INFINITY
        : subject.scale().toDouble((double) length);
  }

  @Override
  public Optional<BigDecimal> exactDistance(int source, int target) {
    long length = length(source, target);
    return length == Metric.UNREACHABLE
        ? Optional.empty()
        : Optional.of(subject.scale().toDecimal(length));
  }

  @Override
  public int[] path(int source, int target) {
    return PathWalker.walk(this, source, target);
  }

  @Override
  public boolean isDirected() {
    return directed;
  }

  @Override
  public boolean isWeighted() {
    return subject.arcs().lengths() != null;
  }

  @Override
  public boolean isRounded() {
    return subject.scale().rounded();
  }

  @Override
  public HubOrder order() {
    return subject.order();
  }

  @Override
  public long entryCount() {
    return (in.entryInts() + (directed ? out.entryInts() : 0)) / packing.words()
        + bits.entryCount();
  }

  private static long longest(Labels labels) {
    Packing packing = labels.packing();
    long longest = 0;
    for (int side = 0; side < labels.sides(); side++) {
      for (int[] label : labels.filledBy(side)) {
        Coroutine.checkpoint(label[0]);
        for (int at = 1; at < label[0]; at += packing.words()) {
          longest = Math.max(longest, packing.distance(label, at));
        }
      }
    }
    return longest;
  }
}
