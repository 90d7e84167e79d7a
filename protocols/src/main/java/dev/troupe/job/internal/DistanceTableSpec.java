package dev.troupe.job.internal;

import dev.troupe.distance.DistanceRow;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.DistanceTable;
import dev.troupe.job.Job;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * The implementation of {@link DistanceTable}, and its two jobs.
 *
 * @param targets empty if they are all vertices
 */
public record DistanceTableSpec(
    CsrGraph graph,
    int[] sources,
    Optional<int[]> targets,
    boolean isWeighted,
    OptionalDouble within,
    OptionalInt nearest)
    implements DistanceTable {
  public record Rows(DistanceTableSpec table) implements Job<List<DistanceRow>> {}

  public record Each(DistanceTableSpec table, Consumer<DistanceRow> sink) implements Job<Integer> {}

  public static DistanceTableSpec of(Graph graph, int[] sources) {
    return new DistanceTableSpec(
        CsrGraph.of(graph),
        SeedVertices.checkedCopy(graph, sources),
        Optional.empty(),
        false,
        OptionalDouble.empty(),
        OptionalInt.empty());
  }

  @Override
  public DistanceTable to(int... vertices) {
    return new DistanceTableSpec(
        graph,
        sources,
        Optional.of(SeedVertices.checkedCopy(graph, vertices)),
        isWeighted,
        within,
        nearest);
  }

  @Override
  public DistanceTable weighted(boolean value) {
    return new DistanceTableSpec(graph, sources, targets, value, within, nearest);
  }

  @Override
  public DistanceTable within(double distance) {
    TargetFilter.checkWithin(distance);
    return new DistanceTableSpec(
        graph, sources, targets, isWeighted, OptionalDouble.of(distance), nearest);
  }

  @Override
  public DistanceTable nearest(int count) {
    TargetFilter.checkNearest(count);
    return new DistanceTableSpec(
        graph, sources, targets, isWeighted, within, OptionalInt.of(count));
  }

  @Override
  public Rows rows() {
    return new Rows(this);
  }

  @Override
  public Each each(Consumer<DistanceRow> sink) {
    return new Each(this, sink);
  }
}
