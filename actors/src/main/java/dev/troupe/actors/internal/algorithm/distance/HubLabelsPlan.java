package dev.troupe.actors.internal.algorithm.distance;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.actors.internal.task.OneShotTask;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.bitparallel.BitParallelBuilder;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.index.BitmapLabels;
import dev.troupe.distance.internal.index.BitmapLabelsBuilder;
import dev.troupe.distance.internal.index.HubLabelIndex;
import dev.troupe.distance.internal.index.SortedListLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.order.ClosenessOrder;
import dev.troupe.distance.internal.order.HubOrders;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.Rng;
import dev.troupe.job.internal.HubLabelsSpec;
import java.util.function.IntConsumer;

/**
 * Builds an index: choose the order, search from the bit-parallel roots, run the pruned searches,
 * and pack the labels.
 */
public final class HubLabelsPlan extends PhasedPlan<DistanceIndex> {
  private record Prepared(
      BidirectionalGraph arcs, int[] byDegree, HubLabelIndex.IndexedGraph indexed) {}

  /** The graph renumbered by rank. */
  private record Ranked(BitParallelBuilder roots, BidirectionalGraph arcs) {}

  private final HubLabelsSpec job;
  private final CsrGraph graph;
  private final long heapBytes = Runtime.getRuntime().maxMemory();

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
                prepared.indexed().order() == HubOrder.CONTRACTION
                    ? labelByContraction(prepared)
                    : labelInOrder(prepared));
  }

  private Prepared prepare() {
    LengthScale scale = job.isWeighted() ? LengthScale.of(graph) : LengthScale.HOPS;
    BidirectionalGraph arcs =
        job.isWeighted()
            ? BidirectionalGraph.ofWeights(graph, scale)
            : BidirectionalGraph.ofHops(graph);
    int[] byDegree = HubOrders.byDegree(arcs);
    HubOrder order =
        job.order() == HubOrder.AUTO ? HubOrders.suitable(arcs, byDegree) : job.order();
    return new Prepared(
        arcs,
        byDegree,
        new HubLabelIndex.IndexedGraph(graph.names(), arcs.forward(), scale, order));
  }

  private Phase<DistanceIndex> labelInOrder(Prepared prepared) {
    return findOrder(prepared)
        .then(order -> rank(prepared, order))
        .then(this::searchFromBitParallelRoots)
        .then(
            ranked ->
                runPrunedSearches(
                        prepared,
                        ranked.arcs(),
                        ranked.roots().result(),
                        ranked.roots().firstUncoveredRank(),
                        HeapForecast.forLists(
                            context, ranked.arcs(), ranked.roots().firstUncoveredRank(), heapBytes))
                    .then(labels -> packAsLists(prepared, ranked, labels)));
  }

  private Phase<DistanceIndex> labelByContraction(Prepared prepared) {
    return ContractionRounds.contract(context, prepared.arcs(), job.seed())
        .then(
            hierarchy ->
                runPrunedSearches(
                        prepared,
                        hierarchy.top(),
                        BitParallelLabels.NONE,
                        0,
                        HeapForecast.forBitmaps(
                            context, prepared.arcs(), hierarchy.rank(), heapBytes))
                    .then(top -> MergeRounds.labelBelow(context, hierarchy, top))
                    .then(labels -> packAsBitmaps(labels, hierarchy.rank())))
        .map(labels -> new HubLabelIndex(prepared.indexed(), labels, BitParallelLabels.NONE));
  }

  private Phase<int[]> findOrder(Prepared prepared) {
    return switch (prepared.indexed().order()) {
      case SAMPG ->
          SamPgRounds.findOrder(context, prepared.arcs(), job.tuning(), job.seed(), Long.MAX_VALUE);

      case CLOSENESS -> orderByCloseness(prepared.arcs());
      case RANDOM -> context.compute(() -> new Rng(job.seed()).permutation(graph.vertexCount()));
      case DEGREE -> Phase.finished(prepared.byDegree());
      case AUTO, CONTRACTION -> throw new IllegalStateException("this order is found elsewhere");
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

  private Phase<Ranked> rank(Prepared prepared, int[] order) {
    BidirectionalGraph arcs = prepared.arcs();

    return context.compute(
        () -> {
          int wanted =
              prepared.indexed().order() == HubOrder.SAMPG
                  ? 0
                  : job.bitParallelRoots()
                      .orElseGet(() -> HubOrders.bitParallelRoots(arcs, prepared.byDegree()));
          BitParallelBuilder roots = new BitParallelBuilder(arcs, order, wanted);
          return new Ranked(roots, arcs.renumbered(roots.order()));
        });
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

  /** The arcs are numbered by rank. */
  private Phase<GrowingLabels> runPrunedSearches(
      Prepared prepared,
      BidirectionalGraph arcs,
      BitParallelLabels bitParallel,
      int firstRank,
      HeapForecast forecast) {
    String key =
        contentKey(
            "%s %s %b %d %d"
                .formatted(
                    prepared.indexed().order(),
                    job.tuning(),
                    job.isWeighted(),
                    job.seed(),
                    bitParallel.roots()));

    return context
        .compute(arcs.vertexCount(), () -> new GrowingLabels(arcs))
        .then(
            labels ->
                new LabelBatches(context, arcs, bitParallel, labels, key)
                    .searchFrom(firstRank, forecast));
  }

  private Phase<DistanceIndex> packAsLists(Prepared prepared, Ranked ranked, GrowingLabels labels) {
    context.progress("packing", 0, 0);
    return context.compute(
        () -> {
          int[] rank = Permutations.inverse(ranked.roots().order());
          return new HubLabelIndex(
              prepared.indexed(),
              SortedListLabels.of(labels, rank),
              ranked.roots().result().renumbered(rank));
        });
  }

  private Phase<BitmapLabels> packAsBitmaps(GrowingLabels labels, int[] rank) {
    context.progress("packing", 0, 0);
    return context
        .compute(() -> new BitmapLabelsBuilder(labels, rank))
        .then(
            builder ->
                forEachPage(builder, builder::findRegions)
                    .then(() -> forEachPage(builder, builder::pack))
                    .map(unused -> builder.result()));
  }

  private Phase<?> forEachPage(BitmapLabelsBuilder builder, IntConsumer step) {
    for (int i = 0; i < builder.pageCount(); i++) {
      int page = i;
      context.submit(
          OneShotTask.withoutResult(Long.MAX_VALUE, () -> step.accept(page)), done -> {});
    }
    return Phase.afterTasks();
  }
}
