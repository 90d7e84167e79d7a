package dev.troupe.protocol.internal.wire;

import dev.troupe.bfs.internal.PartitionedStep;
import dev.troupe.centrality.internal.betweenness.BrandesBetweenness;
import dev.troupe.centrality.internal.betweenness.Subgraphs;
import dev.troupe.centrality.internal.betweenness.TreeDepths;
import dev.troupe.centrality.internal.closeness.DistanceSums;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.bitparallel.BitParallelSets;
import dev.troupe.distance.internal.label.LabelCandidates;
import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.distance.internal.label.LabelSnapshot;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.distance.internal.table.LengthRow;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.distance.internal.table.TargetList;
import dev.troupe.exf.internal.ContactGraph;
import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.exf.internal.EntropyTable;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.glr.internal.GatewayFinder;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.ExactSums;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.TwinClasses;
import dev.troupe.match.internal.count.CountingProblem;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.domains.SupplementalGraphs;
import dev.troupe.match.internal.iso.IsoProblem;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.vf2pp.MatchingOrder;
import dev.troupe.match.internal.vf2pp.TargetMatches;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.motif.internal.RankedGraph;
import dev.troupe.motif.internal.TriangleCounts;
import dev.troupe.protocol.internal.task.bfs.PartitionedStepTask;
import dev.troupe.protocol.internal.task.centrality.BetweennessTask;
import dev.troupe.protocol.internal.task.centrality.DistanceSumsTask;
import dev.troupe.protocol.internal.task.distance.LabelSearchTask;
import dev.troupe.protocol.internal.task.distance.RoutesTask;
import dev.troupe.protocol.internal.task.distance.TableRowsTask;
import dev.troupe.protocol.internal.task.exf.ExpectedForceTask;
import dev.troupe.protocol.internal.task.exf.WeightedWaysTask;
import dev.troupe.protocol.internal.task.glr.GatewayTiesTask;
import dev.troupe.protocol.internal.task.match.RandomRestartTask;
import dev.troupe.protocol.internal.task.match.SearchBranchTask;
import dev.troupe.protocol.internal.task.match.SmallTargetsTask;
import dev.troupe.protocol.internal.task.motif.DirectedSumsTask;
import dev.troupe.protocol.internal.task.motif.TriangleCountsTask;
import dev.troupe.protocol.internal.task.motif.UndirectedSumsTask;
import dev.troupe.protocol.internal.task.spread.OutbreakRunsTask;
import dev.troupe.spread.internal.SirSimulation;
import java.util.List;

/** The algorithms' part of the {@link KryoRegistry}: their tasks, results and blocks. */
final class AlgorithmWireClasses {
  static final List<Class<?>> ALL =
      List.of(
          Adjacency.class,
          VertexRange.class,
          PartitionedStepTask.TopDown.class,
          PartitionedStepTask.BottomUp.class,
          PartitionedStep.ParentCandidates.class,
          ExpectedForceTask.class,
          DegreeOrderedGraph.class,
          EntropyTable.class,
          ExpectedForceSums.PartialSums.class,
          LabelSearchTask.class,
          BidirectionalGraph.class,
          ArcLengths.class,
          BitParallelLabels.class,
          RankBatch.class,
          LabelCandidates.class,
          SearchBranchTask.class,
          RandomRestartTask.class,
          SearchBranch.class,
          SearchBudget.class,
          BranchResult.class,
          Vf2ppProblem.class,
          ForwardCheckingProblem.class,
          IsoProblem.class,
          ColouredGraph.class,
          MatchingOrder.class,
          TwinClasses.class,
          SupplementalGraphs.class,
          BetweennessTask.class,
          Subgraphs.class,
          BrandesBetweenness.PartialSums.class,
          GatewayTiesTask.class,
          GatewayFinder.Tie.class,
          DistanceSumsTask.class,
          DistanceSums.PartialSums.class,
          OutbreakRunsTask.class,
          BitParallelSets.class,
          long[][].class,
          LabelSearchTask.Result.class,
          LabelSnapshot.class,
          LabelPacking.class,
          TableRowsTask.class,
          TableRowsTask.Result.class,
          TargetList.class,
          TargetFilter.class,
          LengthScale.class,
          LengthRow.class,
          RoutesTask.class,
          RoutesTask.Result.class,
          ExactSums.Part.class,
          SymmetryBreaking.class,
          CountingProblem.class,
          CountingProblem.Intersection.class,
          CountingProblem.Level.class,
          SmallTargetsTask.class,
          TargetMatches.class,
          RankedGraph.class,
          TriangleCounts.class,
          TriangleCountsTask.class,
          UndirectedSumsTask.class,
          DirectedSumsTask.class,
          TreeDepths.class,
          WeightedWaysTask.class,
          ContactGraph.class,
          SirSimulation.Setting.class,
          SirSimulation.Sums.class);

  private AlgorithmWireClasses() {}
}
