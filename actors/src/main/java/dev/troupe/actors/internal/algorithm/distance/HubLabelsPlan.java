package dev.troupe.actors.internal.algorithm.distance;

import dev.troupe.actors.internal.plan.JobContext;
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
import dev.troupe.job.internal.HubLabelsSpec;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Builds an index: choose the order, search from the bit-parallel roots, label, and freeze. */
public final class HubLabelsPlan extends PhasedPlan<DistanceIndex> {
  private record Prepared(BidirectionalGraph network, HubLabelIndex.IndexedGraph subject) {}

  private record Ranking(
      BitParallelBuilder roots, BidirectionalGraph network, GrowingLabels labels) {}

  private final HubLabelsSpec job;
  private final CsrGraph graph;

  public HubLabelsPlan(HubLabelsSpec job, JobContext context) {
    super(context, job.graph());
    this.job = job;
    graph = job.graph();
  }

  @Override
  public void begin() {
    context.progress("ordering", 0, 0);
    compute(this::prepare, this::order);
  }

  private Prepared prepare() {
    Optional<LengthScale> scale =
        job.isWeighted() ? Optional.of(LengthScale.of(graph)) : Optional.empty();
    BidirectionalGraph network =
        scale
            .map(known -> BidirectionalGraph.ofWeights(graph, known))
            .orElseGet(() -> BidirectionalGraph.ofHops(graph));
    HubOrder order = job.order() == HubOrder.AUTO ? HubOrders.suitable(network) : job.order();
    return new Prepared(
        network,
        new HubLabelIndex.IndexedGraph(
            graph.names(), network.forward(), scale.orElse(LengthScale.HOPS), order));
  }

  private void order(Prepared prepared) {
    switch (prepared.subject().order()) {
      case SAMPG -> sample(prepared);
      case CLOSENESS ->
          compute(
              graph.vertexCount(),
              () -> new ClosenessOrder(prepared.network()),
              closeness -> estimateCloseness(prepared, closeness));
      case RANDOM -> rank(prepared, () -> new Rng(job.seed()).permutation(graph.vertexCount()));
      case DEGREE, AUTO -> rank(prepared, () -> HubOrders.byDegree(prepared.network()));
    }
  }

  private void sample(Prepared prepared) {
    int n = graph.vertexCount();

    context.submit(
        new SamPgTask(() -> new SamPgLabeller(prepared.network(), job.tuning(), job.seed()), null),
        state -> {
          LabelBatches.report(context, state.hubs(), n);
          then(
              () ->
                  freeze(
                      () ->
                          HubLabelIndex.of(
                              prepared.subject(),
                              state.labelling().labels(),
                              BitParallelLabels.NONE,
                              IntStream.range(0, n).toArray())));
        });
  }

  private void estimateCloseness(Prepared prepared, ClosenessOrder closeness) {
    for (int i = 0; i < ClosenessOrder.SOURCES && graph.vertexCount() > 0; i++) {
      context.submit(new ClosenessSampleTask(prepared.network(), job.seed(), i), closeness::add);
    }
    then(() -> rank(prepared, closeness::order));
  }

  private void rank(Prepared prepared, Supplier<int[]> order) {
    BidirectionalGraph network = prepared.network();
    compute(
        () -> {
          int wanted = job.bitParallelRoots().orElseGet(() -> HubOrders.bitParallelRoots(network));
          BitParallelBuilder roots = new BitParallelBuilder(network, order.get(), wanted);
          return new Ranking(roots, network.renumbered(roots.order()), new GrowingLabels(network));
        },
        ranking -> searchBitParallel(prepared, ranking));
  }

  private void searchBitParallel(Prepared prepared, Ranking ranking) {
    BitParallelBuilder roots = ranking.roots();
    for (int i = 0; i < roots.groups(); i++) {
      int group = i;
      context.progress("bit-parallel roots", 0, 0);
      context.submit(
          OneShotTask.withoutResult(
              8 * ranking.network().stepsPerSearch(),
              () -> roots.search(ranking.network().forward().arcs(), group)),
          done -> {});
    }
    String key =
        "%s %b %d %d"
            .formatted(
                prepared.subject().order(), job.isWeighted(), job.seed(), roots.result().roots());
    then(
        () ->
            new LabelBatches(
                    this,
                    ranking.network(),
                    roots.result(),
                    ranking.labels(),
                    contentKey(key),
                    labels ->
                        freeze(
                            () ->
                                HubLabelIndex.of(
                                    prepared.subject(),
                                    labels,
                                    roots.result(),
                                    Permutations.inverse(roots.order()))))
                .search(roots.firstUncoveredRank()));
  }

  private void freeze(Supplier<DistanceIndex> index) {
    context.progress("packing", 0, 0);
    compute(index, this::finish);
  }
}
