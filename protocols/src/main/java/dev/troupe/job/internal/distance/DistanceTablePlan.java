package dev.troupe.job.internal.distance;

import dev.troupe.distance.DistanceRow;
import dev.troupe.distance.internal.table.LengthRow;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.distance.internal.table.TargetList;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.graph.internal.paths.ScaledArcs;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.task.BlockId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A table of distances by one search for each source. The sources are taken in rounds, and each
 * round's rows are delivered in order before the next begins, so the memory does not grow with the
 * table.
 */
public final class DistanceTablePlan extends PhasedPlan<Integer> {
  static final int TASKS_PER_WORKER = 4;

  /** The rows of one task may have about this many entries. */
  static final int ENTRIES_PER_TASK = 1 << 17;

  private static final int MOST_SOURCES_PER_TASK = 256;

  private record Prepared(ScaledArcs graph, TargetList targets) {}

  private final DistanceTableSpec job;
  private final Consumer<DistanceRow> sink;
  private int nextSource;

  public DistanceTablePlan(DistanceTableSpec job, Consumer<DistanceRow> sink, JobContext context) {
    super(context);
    this.job = job;
    this.sink = sink;
  }

  @Override
  protected Phase<Integer> phases() {
    context.progress("preparing", 0, 0);
    return context.compute(this::prepare).then(this::searchAll);
  }

  private Prepared prepare() {
    int n = job.graph().vertexCount();
    return new Prepared(
        ScaledArcs.of(job.graph(), job.isWeighted()),
        TargetList.of(job.targets().orElseGet(() -> SlicedLoops.identity(n)), n));
  }

  private Phase<Integer> searchAll(Prepared prepared) {
    BlockId<ArcLengths> arcs = context.publishGraph(prepared.graph().arcs());
    BlockId<TargetList> targets = context.publish(prepared.targets());
    LengthScale scale = prepared.graph().scale();
    TargetFilter filter = TargetFilter.of(job.within(), job.nearest(), scale);
    return Phase.repeatWhile(
            () -> nextSource < job.sources().length,
            () ->
                searchRound(sources -> new TableRowsTask(arcs, targets, sources, filter, scale))
                    .then(
                        rows ->
                            deliver(
                                rows.map(
                                    row ->
                                        filter.keepsAll()
                                            ? row.withTargets(prepared.targets().given())
                                            : row))))
        .map(unused -> nextSource);
  }

  private Phase<Stream<LengthRow>> searchRound(Function<int[], TableRowsTask> task) {
    int[] sources = job.sources();
    context.progress("searching", nextSource, sources.length);
    int tasks = TASKS_PER_WORKER * context.workers();
    int longestRow = 1 + job.longestRow();
    int perTask =
        1
            + Math.min(
                Math.min(MOST_SOURCES_PER_TASK, ENTRIES_PER_TASK / longestRow),
                (sources.length - nextSource) / tasks);
    List<List<LengthRow>> parts = new ArrayList<>();
    while (parts.size() < tasks && nextSource < sources.length) {
      int part = parts.size();
      int from = nextSource;
      nextSource += Math.min(perTask, sources.length - from);
      parts.add(List.of());
      context.submit(
          task.apply(Arrays.copyOfRange(sources, from, nextSource)),
          result -> parts.set(part, result.rows()));
    }
    return Phase.afterTasks(() -> parts.stream().flatMap(List::stream));
  }

  /** The next round is submitted at once, so its searches run while the sink takes these rows. */
  private Phase<Boolean> deliver(Stream<DistanceRow> rows) {
    context.deliver(rows, sink);
    return nextSource < job.sources().length ? Phase.finished(true) : Phase.afterTasks(() -> true);
  }
}
