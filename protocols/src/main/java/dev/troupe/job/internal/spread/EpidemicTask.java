package dev.troupe.job.internal.spread;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.spread.internal.CaseSimulation;
import dev.troupe.spread.internal.CurveSimulation;
import dev.troupe.spread.internal.Epidemic;
import dev.troupe.spread.internal.ImmuneSetSearch;
import dev.troupe.spread.internal.OutbreakCurve;
import dev.troupe.spread.internal.ReachSamples;
import java.util.List;

/** Work on the outbreaks of one {@link Epidemic}. */
public sealed interface EpidemicTask<R> extends Task<R> {
  /** The arcs, with their chances of infection as their weights, and the rest of the model. */
  record Model(BlockId<Adjacency> arcs, BlockId<Epidemic> epidemic) {
    List<BlockId<?>> blocks() {
      return List.of(arcs, epidemic);
    }
  }

  Model model();

  @Override
  default List<BlockId<?>> requiredBlocks() {
    return model().blocks();
  }

  default Adjacency arcs(Workspace workspace) {
    return workspace.block(model().arcs());
  }

  default Epidemic epidemic(Workspace workspace) {
    return workspace.block(model().epidemic());
  }

  /** A range of runs from the known cases. */
  record CaseRuns(Model model, long seed, int fromRun, int toRun)
      implements EpidemicTask<CaseSimulation.Counts> {
    @Override
    public CaseSimulation.Counts run(Workspace workspace) {
      return CaseSimulation.run(arcs(workspace), epidemic(workspace), seed, fromRun, toRun);
    }
  }

  /** A range of the runs that judge a choice. */
  record CurveRuns(
      Model model, BlockId<CurveSimulation.Choice> choice, long seed, int fromRun, int toRun)
      implements EpidemicTask<OutbreakCurve> {
    @Override
    public OutbreakCurve run(Workspace workspace) {
      return new CurveSimulation(
              arcs(workspace), epidemic(workspace), workspace.block(choice), seed)
          .run(fromRun, toRun);
    }

    @Override
    public List<BlockId<?>> requiredBlocks() {
      return List.of(model.arcs(), model.epidemic(), choice);
    }
  }

  /** A range of the samples by which seeds are chosen. */
  record SeedSamples(Model model, long seed, int sureSeed, int from, int to)
      implements EpidemicTask<ReachSamples> {
    @Override
    public ReachSamples run(Workspace workspace) {
      return ReachSamples.draw(arcs(workspace), epidemic(workspace), seed, sureSeed, from, to);
    }
  }

  /** One search for a set to make immune. It draws its own samples, so that none has to be sent. */
  record ImmuneSearch(
      Model model,
      BlockId<int[]> candidates,
      int budget,
      ImmuneSetSearch.Sampling sampling,
      ImmuneSetSearch.Start start,
      ImmuneSetSearch.Effort effort)
      implements EpidemicTask<ImmuneSetSearch.Found> {
    @Override
    public ImmuneSetSearch.Found run(Workspace workspace) {
      return new ImmuneSetSearch(
              arcs(workspace), epidemic(workspace), sampling, workspace.block(candidates), budget)
          .run(start, effort);
    }

    @Override
    public List<BlockId<?>> requiredBlocks() {
      return List.of(model.arcs(), model.epidemic(), candidates);
    }
  }
}
