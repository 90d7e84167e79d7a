package dev.troupe.distance.internal.index;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.io.internal.binary.MappedSection;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The arcs that an index keeps for its paths. */
sealed interface IndexArcs {

  boolean isWeighted();

  long count();

  /** The arcs of vertex v are from {@code first(v)} up to {@code first(v + 1)}. */
  int first(int vertex);

  int target(int arc);

  long length(int arc);

  /** All the arcs, in the heap. */
  ArcLengths loaded();

  record InHeap(ArcLengths loaded) implements IndexArcs {
    @Override
    public boolean isWeighted() {
      return loaded.lengths() != null;
    }

    @Override
    public long count() {
      return loaded.arcs().arcCount();
    }

    @Override
    public int first(int vertex) {
      return loaded.arcs().offsets()[vertex];
    }

    @Override
    public int target(int arc) {
      return loaded.arcs().targets()[arc];
    }

    @Override
    public long length(int arc) {
      return loaded.length(arc);
    }
  }

  record Mapped(
      int vertices, MappedSection offsets, MappedSection targets, @Nullable MappedSection lengths)
      implements IndexArcs {
    @Override
    public boolean isWeighted() {
      return lengths != null;
    }

    @Override
    public long count() {
      return targets.bytes() / Integer.BYTES;
    }

    @Override
    public int first(int vertex) {
      long first = offsets.longAt(vertex);
      offsets.require(first >= 0 && first <= Math.min(count(), GraphLimits.ARCS), "wrong offsets");
      return (int) first;
    }

    @Override
    public int target(int arc) {
      int target = targets.intAt(arc);
      targets.require(target >= 0 && target < vertices, "wrong arcs");
      return target;
    }

    @Override
    public long length(int arc) {
      return lengths == null ? 1 : lengths.longAt(arc);
    }

    @Override
    public ArcLengths loaded() {
      int arcs = first(vertices);
      return new ArcLengths(
          new Adjacency(
              SlicedLoops.map(vertices + 1, this::first),
              SlicedLoops.map(arcs, this::target),
              null),
          lengths == null ? null : IntStream.range(0, arcs).mapToLong(this::length).toArray());
    }
  }
}
