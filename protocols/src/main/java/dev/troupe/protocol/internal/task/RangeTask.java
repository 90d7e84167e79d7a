package dev.troupe.protocol.internal.task;

import dev.troupe.bfs.internal.RangeStep;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.Bits;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Home;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One BFS step on one range of a partitioned graph. */
public sealed interface RangeTask extends Task<RangeStep.Offers> {
  VertexRange range();

  @Override
  default Optional<Home> home() {
    return Optional.of(new Home(range().from(), range().bytes()));
  }

  /** A narrow step goes without the bitmap, which would cost more to send than it saves. */
  record TopDown(
      VertexRange range,
      BlockId<Adjacency> rows,
      int vertexCount,
      int[] frontier,
      @Nullable BlockId<long[]> unvisited)
      implements RangeTask {
    private record Offered(long[] bits) {}

    @Override
    public List<BlockId<?>> needs() {
      return unvisited == null ? List.of(rows) : List.of(rows, unvisited);
    }

    @Override
    public Execution<RangeStep.Offers> start(Workspace workspace) {
      long[] offered =
          workspace.scratch(Offered.class, () -> new Offered(Bits.empty(vertexCount))).bits();
      long[] worthOffering = unvisited == null ? null : workspace.block(unvisited);
      Adjacency arcs = workspace.block(rows);
      // Only a range that holds several hubs has enough arcs to need a coroutine.
      return Slicing.ofWork(
          arcs.arcCount(),
          () -> RangeStep.topDown(arcs, range.from(), frontier, worthOffering, offered));
    }
  }

  record BottomUp(
      VertexRange range, BlockId<Adjacency> rows, BlockId<long[]> frontier, long[] unvisited)
      implements RangeTask {
    @Override
    public List<BlockId<?>> needs() {
      return List.of(rows, frontier);
    }

    @Override
    public Execution<RangeStep.Offers> start(Workspace workspace) {
      return Execution.atOnce(
          () ->
              RangeStep.bottomUp(
                  workspace.block(rows), range.from(), workspace.block(frontier), unvisited));
    }
  }
}
