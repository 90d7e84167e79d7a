package dev.troupe.job.internal.vertex;

import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.vertex.VertexProgram;
import dev.troupe.vertex.internal.GraphRange;
import dev.troupe.vertex.internal.RangeStepper;
import dev.troupe.vertex.internal.RoundTotals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Like {@link VertexRoundTask}, within one JVM. It reads the graph's own arrays, and writes its
 * values straight into {@code next}. Its result is the totals of each of its ranges.
 */
record SharedRoundTask(
    VertexProgram program,
    boolean runsUserCode,
    GraphRange ranges,
    RangeStepper.@Nullable LastRound last,
    int mostRounds,
    long[] next,
    long steps)
    implements LocalTask<List<RoundTotals>> {
  @Override
  public List<RoundTotals> run(Workspace workspace) {
    return new RangeStepper(program, ranges).run(last, mostRounds, next, ranges.bounds()[0]);
  }
}
