package dev.troupe.actors.internal.algorithm.distance;

import static java.util.Objects.requireNonNull;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.actors.internal.task.OneShotTask;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.bitparallel.BitParallelBuilder;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.index.HubLabelIndex;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.order.ClosenessOrder;
import dev.troupe.distance.internal.order.HubOrders;
import dev.troupe.distance.internal.order.SamPgLabeller;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.HubLabelsSpec;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * Builds an index: choose the order, search from the bit-parallel roots, run the pruned searches,
 * and pack the labels.
 */
public final class HubLabelsPlan extends PhasedPlan<DistanceIndex> {
  private record Prepared(BidirectionalGraph arcs, HubLabelIndex.IndexedGraph indexed) {}

  /** The graph renumbered by rank, with its labels still empty. */
  private record Ranked(BitParallelBuilder roots, BidirectionalGraph arcs, GrowingLabels labels) {}

  private final HubLabelsSpec job;
  private final CsrGraph graph;

  public HubLabelsPlan(HubLabelsSpec job, JobContext context) {
    super(context, job.graph()::fingerprint);
    this.job = job;
    graph = job.graph();
  }

  @Override
  protected Phase<DistanceIndex> phases() {
    context.progress("ordering", 0, 0);
    return context
        .compute(this::prepare)
        .then(
            prepared ->
                prepared.indexed().order() == HubOrder.SAMPG
                    ? labelBySamPg(prepared)
                    : labelInFixedOrder(prepared));
  }

  private Prepared prepare() {
    LengthScale scale = job.isWeighted() ? LengthScale.of(graph) : LengthScale.HOPS;
    BidirectionalGraph arcs =
        job.isWeighted()
            ? BidirectionalGraph.ofWeights(graph, scale)
            : BidirectionalGraph.ofHops(graph);
    HubOrder order = job.order() == HubOrder.AUTO ? HubOrders.suitable(arcs) : job.order();
    return new Prepared(
        arcs, new HubLabelIndex.IndexedGraph(graph.names(), arcs.forward(), scale, order));
  }

  private Phase<DistanceIndex> labelBySamPg(Prepared prepared) {
    int n = graph.vertexCount();
    AtomicReference<SamPgLabeller> labeller = new AtomicReference<>();
    context.submit(
        new SamPgTask(() -> new SamPgLabeller(prepared.arcs(), job.tuning(), job.seed()), null),
        state -> {
          labeller.set(state.labelling());
          LabelBatches.reportProgress(context, state.hubs(), n);
        });
    return Phase.afterTasks(() -> requireNonNull(labeller.get()).labels())
        .then(
            labels ->
                pack(
                    () ->
                        HubLabelIndex.of(
                            prepared.indexed(),
                            labels,
                            BitParallelLabels.NONE,
                            SlicedLoops.identity(n))));
  }

  private Phase<DistanceIndex> labelInFixedOrder(Prepared prepared) {
    return findOrder(prepared)
        .then(order -> context.compute(() -> rank(prepared.arcs(), order)))
        .then(this::searchFromBitParallelRoots)
        .then(ranked -> runPrunedSearches(ranked, prepared.indexed().order()))
        .then(
            ranked ->
                pack(
                    () ->
                        HubLabelIndex.of(
                            prepared.indexed(),
                            ranked.labels(),
                            ranked.roots().result(),
                            Permutations.inverse(ranked.roots().order()))));
  }

  private Phase<int[]> findOrder(Prepared prepared) {
    return switch (prepared.indexed().order()) {
      case CLOSENESS -> orderByCloseness(prepared.arcs());
      case RANDOM -> context.compute(() -> new Rng(job.seed()).permutation(graph.vertexCount()));
      default -> context.compute(() -> HubOrders.byDegree(prepared.arcs()));
    };
  }

  private Phase<int[]> orderByCloseness(BidirectionalGraph arcs) {
    return context
        .compute(graph.vertexCount(), () -> new ClosenessOrder(arcs))
        .then(
            closeness -> {
              for (int i = 0; i < ClosenessOrder.SOURCES && graph.vertexCount() > 0; i++) {
                context.submit(new ClosenessSampleTask(arcs, job.seed(), i), closeness::add);
              }
              return Phase.afterTasks(() -> closeness);
            })
        .then(closeness -> context.compute(closeness::order));
  }

  private Ranked rank(BidirectionalGraph arcs, int[] order) {
    int wanted = job.bitParallelRoots().orElseGet(() -> HubOrders.bitParallelRoots(arcs));
    BitParallelBuilder roots = new BitParallelBuilder(arcs, order, wanted);
    return new Ranked(roots, arcs.renumbered(roots.order()), new GrowingLabels(arcs));
  }

  private Phase<Ranked> searchFromBitParallelRoots(Ranked ranked) {
    for (int i = 0; i < ranked.roots().groups(); i++) {
      int group = i;
      context.progress("bit-parallel roots", 0, 0);
      context.submit(
          OneShotTask.withoutResult(
              8 * ranked.arcs().stepsPerSearch(),
              () -> ranked.roots().search(ranked.arcs().forward().arcs(), group)),
          done -> {});
    }
    return Phase.afterTasks(() -> ranked);
  }

  private Phase<Ranked> runPrunedSearches(Ranked ranked, HubOrder order) {
    BitParallelLabels bitParallel = ranked.roots().result();
    String key =
        contentKey(
            "%s %b %d %d".formatted(order, job.isWeighted(), job.seed(), bitParallel.roots()));
    return new LabelBatches(context, ranked.arcs(), bitParallel, ranked.labels(), key)
        .searchFrom(ranked.roots().firstUncoveredRank())
        .map(unused -> ranked);
  }

  private Phase<DistanceIndex> pack(Supplier<DistanceIndex> index) {
    context.progress("packing", 0, 0);
    return context.compute(index);
  }
}
