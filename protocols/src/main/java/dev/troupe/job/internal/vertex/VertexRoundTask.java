package dev.troupe.job.internal.vertex;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.RangeTask;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.vertex.VertexProgram;
import dev.troupe.vertex.internal.GraphRange;
import dev.troupe.vertex.internal.RangeStepper;
import dev.troupe.vertex.internal.RoundTotals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes one range of a graph through the next round of a vertex program. The rule for stopping is
 * asked here too, because a user's code must not run on the coordinator's thread.
 *
 * @param bounds cuts the range into those whose totals are kept apart, as in {@link GraphRange}
 * @param last null before round 0
 * @param mostRounds as for {@link RangeStepper#run}
 */
public record VertexRoundTask(
    BlockId<VertexProgram> program,
    boolean runsUserCode,
    int vertexCount,
    Range range,
    int[] bounds,
    @Nullable LastRound last,
    int mostRounds)
    implements RangeTask<VertexRoundTask.Result> {

  /** The values and the totals of all vertices after a round. */
  public record LastRound(BlockId<long[]> values, RoundTotals totals) {}

  /**
   * The task's values, and the totals of each of its ranges. Both are empty if the program was
   * done.
   */
  public record Result(long[] values, List<RoundTotals> totals) {}

  private record Instance(VertexProgram program) {}

  @Override
  public Result run(Workspace workspace) {
    long[] values = new long[range.vertices().size()];
    Adjacency out = workspace.block(range.out()).rows();
    Adjacency in = range.isDirected() ? workspace.block(range.in()).rows() : out;
    List<RoundTotals> totals =
        new RangeStepper(
                workspace.kernel(program, Instance.class, Instance::new).program(),
                new GraphRange(vertexCount, range.isDirected(), bounds, out, in, range.from()))
            .run(
                last == null
                    ? null
                    : new RangeStepper.LastRound(workspace.block(last.values()), last.totals()),
                mostRounds,
                values,
                0);
    return new Result(totals.isEmpty() ? new long[0] : values, totals);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return last == null
        ? List.of(program, range.out(), range.in())
        : List.of(program, range.out(), range.in(), last.values());
  }
}
