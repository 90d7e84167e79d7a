package dev.troupe.job.internal.distance;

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
import dev.troupe.distance.internal.order.DegreeRanking;
import dev.troupe.distance.internal.order.HubOrders;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Heap;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.Rng;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import java.util.function.IntConsumer;

/**
 * Builds an index: choose the order, search from the bit-parallel roots, run the pruned searches,
 * and pack the labels.
 */
public final class HubLabelsPlan extends PhasedPlan<DistanceIndex> {
  private record Prepared(
      BidirectionalGraph arcs, DegreeRanking byDegree, HubLabelIndex.IndexedGraph indexed) {}

  /** The graph renumbered by rank. */
  private record Ranked(BitParallelBuilder roots, BidirectionalGraph arcs) {}

  /**
   * What the orders for road maps, and SamPG's labels and trees, take for each vertex. A grid needs
   * about this much, and a road map half of it.
   */
  private static final int ORDERING_BYTES_PER_VERTEX = 2000;

  /** A distance and two sets of 64 neighbours, which are copied when the index is packed. */
  private static final int BYTES_PER_ROOT_AND_VERTEX = 2 * (1 + 2 * Long.BYTES);

  private final HubLabelsSpec job;
  private final CsrGraph graph;
  private MemoryNeed withoutLabels;

  public HubLabelsPlan(HubLabelsSpec job, JobContext context) {
    super(context);
    this.job = job;
    graph = job.graph();
    withoutLabels = job.memory();
  }

  @Override
  protected Phase<DistanceIndex> phases() {
    context.progress("ordering", 0, 0);
    return context
        .compute(this::prepare)
        .onFinish(this::requireMemoryForOrder)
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
    DegreeRanking byDegree = DegreeRanking.of(arcs);
    HubOrder order =
        job.order() == HubOrder.AUTO ? HubOrders.suitable(arcs, byDegree) : job.order();
    return new Prepared(
        arcs,
        byDegree,
        new HubLabelIndex.IndexedGraph(graph.names(), arcs.forward(), scale, order));
  }

  private void requireMemoryForOrder(Prepared prepared) {
    HubOrder order = prepared.indexed().order();
    if (order == HubOrder.CONTRACTION || order == HubOrder.SAMPG) {
      double bytes =
          (double) ORDERING_BYTES_PER_VERTEX
              * graph.vertexCount()
              * prepared.arcs().directionCount();
      context.requireMemory(job.memory().plus(bytes, 0));
    }
  }

  private Phase<DistanceIndex> labelInOrder(Prepared prepared) {
    return context
        .compute(() -> bitParallelRoots(prepared))
        .onFinish(this::requireMemoryForRoots)
        .then(roots -> findOrder(prepared).then(order -> rank(prepared, order, roots)))
        .then(this::searchFromBitParallelRoots)
        .then(
            ranked ->
                runPrunedSearches(
                        ranked.arcs(),
                        ranked.roots().result(),
                        ranked.roots().firstUncoveredRank(),
                        HeapForecast.forLists(
                            context,
                            ranked.arcs(),
                            ranked.roots().firstUncoveredRank(),
                            withoutLabels,
                            Heap.maxBytes()))
                    .then(labels -> packAsLists(prepared, ranked, labels)));
  }

  private Phase<DistanceIndex> labelByContraction(Prepared prepared) {
    return ContractionRounds.contract(context, prepared.arcs(), job.seed())
        .then(
            hierarchy ->
                runPrunedSearches(
                        hierarchy.top(),
                        BitParallelLabels.NONE,
                        0,
                        HeapForecast.forBitmaps(
                            context,
                            prepared.arcs(),
                            hierarchy.rank(),
                            withoutLabels,
                            Heap.maxBytes()))
                    .then(top -> MergeRounds.labelBelow(context, hierarchy, top))
                    .then(labels -> packAsBitmaps(labels, hierarchy.rank())))
        .map(labels -> new HubLabelIndex(prepared.indexed(), labels, BitParallelLabels.NONE));
  }

  private Phase<int[]> findOrder(Prepared prepared) {
    return switch (prepared.indexed().order()) {
      case SAMPG ->
          SamPgRounds.findOrder(
              context,
              prepared.arcs(),
              prepared.byDegree(),
              job.tuning(),
              job.seed(),
              Long.MAX_VALUE);

      case CLOSENESS -> orderByCloseness(prepared.arcs(), prepared.byDegree());
      case RANDOM -> context.compute(() -> new Rng(job.seed()).permutation(graph.vertexCount()));
      case DEGREE -> Phase.finished(prepared.byDegree().order());
      case AUTO, CONTRACTION -> throw new IllegalStateException("this order is found elsewhere");
    };
  }

  private Phase<int[]> orderByCloseness(BidirectionalGraph arcs, DegreeRanking byDegree) {
    return context
        .compute(graph.vertexCount(), () -> new ClosenessOrder(byDegree))
        .then(
            closeness -> {
              for (int i = 0; i < ClosenessOrder.SOURCES && graph.vertexCount() > 0; i++) {
                context.submit(new ClosenessSampleTask(arcs, job.seed(), i), closeness::add);
              }
              return Phase.afterTasks(() -> closeness);
            })
        .then(closeness -> context.compute(closeness::order));
  }

  private int bitParallelRoots(Prepared prepared) {
    return prepared.indexed().order() == HubOrder.SAMPG
            || !BitParallelBuilder.appliesTo(prepared.arcs())
        ? 0
        : job.bitParallelRoots()
            .orElseGet(() -> HubOrders.bitParallelRoots(prepared.arcs(), prepared.byDegree()));
  }

  private void requireMemoryForRoots(int roots) {
    withoutLabels =
        withoutLabels.plus((double) BYTES_PER_ROOT_AND_VERTEX * roots * graph.vertexCount(), 0);
    context.requireMemory(withoutLabels);
  }

  private Phase<Ranked> rank(Prepared prepared, int[] order, int wanted) {
    BidirectionalGraph arcs = prepared.arcs();

    return context.compute(
        () -> {
          BitParallelBuilder roots = new BitParallelBuilder(arcs, order, wanted);
          return new Ranked(roots, arcs.renumbered(roots.order()));
        });
  }

  private Phase<Ranked> searchFromBitParallelRoots(Ranked ranked) {
    for (int i = 0; i < ranked.roots().groups(); i++) {
      int group = i;
      context.progress("bit-parallel roots", 0, 0);
      context.submit(
          LocalTask.withoutResult(
              8 * ranked.arcs().stepsPerSearch(),
              () -> ranked.roots().search(ranked.arcs().forward().arcs(), group)),
          done -> {});
    }
    return Phase.afterTasks(() -> ranked);
  }

  /** The arcs are numbered by rank. */
  private Phase<GrowingLabels> runPrunedSearches(
      BidirectionalGraph arcs,
      BitParallelLabels bitParallel,
      int firstRank,
      HeapForecast forecast) {

    return context
        .compute(arcs.vertexCount(), () -> new GrowingLabels(arcs))
        .then(
            labels ->
                new LabelBatches(context, arcs, bitParallel, labels)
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
      context.submit(LocalTask.withoutResult(Task.UNBOUNDED, () -> step.accept(page)), done -> {});
    }
    return Phase.afterTasks();
  }
}
