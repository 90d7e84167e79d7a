package dev.troupe.job.internal.distance;

import static java.util.Objects.requireNonNull;

import dev.troupe.distance.DistanceRow;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.DistanceTable;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import java.util.ArrayList;
import java.util.Collections;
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
  private static final int BYTES_PER_ENTRY = Integer.BYTES + Long.BYTES;

  public record Rows(DistanceTableSpec table) implements PlannedJob<List<DistanceRow>> {
    @Override
    public MemoryNeed memory() {
      return table.memoryFor(table.sources.length);
    }

    @Override
    public Plan<List<DistanceRow>> plan(JobContext context, TaskSizes sizes) {
      List<DistanceRow> rows = new ArrayList<>();
      return new DistanceTablePlan(table, rows::add, context)
          .map(count -> Collections.unmodifiableList(rows));
    }
  }

  public record Each(DistanceTableSpec table, Consumer<DistanceRow> sink)
      implements PlannedJob<Integer> {
    /**
     * One round of rows is delivered while the next is found, and a task takes one row or several.
     */
    @Override
    public MemoryNeed memory() {
      return table
          .memoryFor(0)
          .plus(
              0,
              2.0
                  * DistanceTablePlan.TASKS_PER_WORKER
                  * BYTES_PER_ENTRY
                  * Math.min(
                      (double) table.sources.length * table.longestRow(),
                      DistanceTablePlan.ENTRIES_PER_TASK + table.longestRow()))
          .withSink();
    }

    @Override
    public Plan<Integer> plan(JobContext context, TaskSizes sizes) {
      return new DistanceTablePlan(table, sink, context);
    }
  }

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
    return new Each(this, requireNonNull(sink));
  }

  /** The most entries that a row may have. */
  int longestRow() {
    return Math.min(
        targets.map(given -> given.length).orElse(graph.vertexCount()),
        nearest.orElse(Integer.MAX_VALUE));
  }

  private MemoryNeed memoryFor(int keptRows) {
    return MemoryNeed.of(graph, 24, 20)
        .andPerWorker(24, 0)
        .plus((double) keptRows * BYTES_PER_ENTRY * longestRow(), 0);
  }
}
