package dev.troupe.job.internal.exf;

import dev.troupe.exf.internal.DegreeOrder;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.exf.internal.LinkRows;
import dev.troupe.exf.internal.Panel;
import dev.troupe.exf.internal.StreamedForceKernel;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.RangeTask;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;

/** Expected Force on one range of a graph that no worker holds whole. */
public sealed interface StreamedForceTask<R> extends RangeTask<R> {

  BlockId<DegreeOrder> order();

  /** Sums the wedges around the range's vertices. */
  record Wedges(Range range, BlockId<DegreeOrder> order)
      implements StreamedForceTask<StreamedForceKernel.Wedges> {
    @Override
    public StreamedForceKernel.Wedges run(Workspace workspace) {
      return kernel(workspace).sumWedges(links(workspace), range.from());
    }

    @Override
    public List<BlockId<?>> requiredBlocks() {
      return List.of(order, range.out(), range.in());
    }
  }

  /** Corrects the triangles between the range and a panel. */
  record Triangles(Range range, BlockId<DegreeOrder> order, BlockId<Panel> panel)
      implements StreamedForceTask<ExpectedForceSums.PartialSums> {
    @Override
    public ExpectedForceSums.PartialSums run(Workspace workspace) {
      return kernel(workspace)
          .correctTriangles(links(workspace), range.from(), workspace.block(panel));
    }

    @Override
    public List<BlockId<?>> requiredBlocks() {
      return List.of(order, panel, range.out(), range.in());
    }
  }

  default StreamedForceKernel kernel(Workspace workspace) {
    return workspace.kernel(order(), StreamedForceKernel.class, StreamedForceKernel::new);
  }

  default LinkRows links(Workspace workspace) {
    Adjacency out = workspace.block(range().out()).rows();
    return range().isDirected()
        ? LinkRows.directed(out, workspace.block(range().in()).rows())
        : LinkRows.undirected(out);
  }
}
