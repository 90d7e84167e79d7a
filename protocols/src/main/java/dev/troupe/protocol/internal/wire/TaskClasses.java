package dev.troupe.protocol.internal.wire;

import dev.troupe.bfs.internal.RangeStep;
import dev.troupe.distance.internal.BitParallel;
import dev.troupe.distance.internal.Candidates;
import dev.troupe.distance.internal.LabelSnapshot;
import dev.troupe.distance.internal.NeighbourSets;
import dev.troupe.distance.internal.Network;
import dev.troupe.distance.internal.Packing;
import dev.troupe.distance.internal.RankBatch;
import dev.troupe.exf.internal.EntropyTable;
import dev.troupe.exf.internal.ForceSums;
import dev.troupe.exf.internal.LinkGraph;
import dev.troupe.glr.internal.AnchorSums;
import dev.troupe.glr.internal.Brandes;
import dev.troupe.glr.internal.Gateways;
import dev.troupe.glr.internal.Interiors;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Metric;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.match.internal.BitsetProblem;
import dev.troupe.match.internal.Branch;
import dev.troupe.match.internal.Finds;
import dev.troupe.match.internal.Host;
import dev.troupe.match.internal.IsoProblem;
import dev.troupe.match.internal.MatchingOrder;
import dev.troupe.match.internal.Query;
import dev.troupe.match.internal.Quota;
import dev.troupe.match.internal.Relations;
import dev.troupe.match.internal.Shape;
import dev.troupe.match.internal.Twins;
import dev.troupe.protocol.internal.task.Betweenness;
import dev.troupe.protocol.internal.task.Explore;
import dev.troupe.protocol.internal.task.Infect;
import dev.troupe.protocol.internal.task.LabelSearches;
import dev.troupe.protocol.internal.task.Probe;
import dev.troupe.protocol.internal.task.RangeTask;
import dev.troupe.protocol.internal.task.SettleTies;
import dev.troupe.protocol.internal.task.SweepAnchors;
import dev.troupe.protocol.internal.task.SweepCentres;
import java.util.List;

/** The algorithms' part of the {@link Registry}: their tasks, results and blocks. */
final class TaskClasses {
  static final List<Class<?>> ALL =
      List.of(
          Adjacency.class,
          VertexRange.class,
          RangeTask.TopDown.class,
          RangeTask.BottomUp.class,
          RangeStep.Offers.class,
          SweepCentres.class,
          LinkGraph.class,
          EntropyTable.class,
          ForceSums.Share.class,
          LabelSearches.Replicated.class,
          Network.class,
          Metric.class,
          BitParallel.class,
          RankBatch.class,
          Candidates.class,
          Explore.class,
          Probe.class,
          Branch.class,
          Quota.class,
          Finds.class,
          Host.class,
          Query.class,
          BitsetProblem.class,
          IsoProblem.class,
          Shape.class,
          MatchingOrder.class,
          Twins.class,
          Relations.class,
          Betweenness.class,
          Interiors.class,
          Brandes.Share.class,
          SettleTies.class,
          Gateways.Tie.class,
          SweepAnchors.class,
          AnchorSums.Share.class,
          Infect.class,
          NeighbourSets.class,
          long[][].class,
          LabelSearches.Result.class,
          LabelSnapshot.class,
          Packing.class);

  private TaskClasses() {}
}
