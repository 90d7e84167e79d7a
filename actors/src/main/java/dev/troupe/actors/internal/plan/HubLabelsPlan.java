package dev.troupe.actors.internal.plan;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.BitParallel;
import dev.troupe.distance.internal.BitParallelBuilder;
import dev.troupe.distance.internal.Closeness;
import dev.troupe.distance.internal.FixedOrders;
import dev.troupe.distance.internal.HubIndex;
import dev.troupe.distance.internal.Labels;
import dev.troupe.distance.internal.Network;
import dev.troupe.distance.internal.SamPg;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.LengthScale;
import dev.troupe.internal.Orders;
import dev.troupe.internal.Rng;
import dev.troupe.job.internal.LabelsSpec;
import dev.troupe.protocol.internal.task.ClosenessSample;
import dev.troupe.protocol.internal.task.Errand;
import dev.troupe.protocol.internal.task.SamPgSlice;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Builds an index: choose the order, search from the bit-parallel roots, label, and freeze. */
final class HubLabelsPlan extends Rounds<DistanceIndex> {
  private record Prepared(Network network, HubIndex.Subject subject) {}

  private record Ranking(BitParallelBuilder roots, Network network, Labels labels) {}

  private final LabelsSpec job;
  private final CsrGraph graph;

  HubLabelsPlan(LabelsSpec job, Agenda agenda) {
    super(agenda, job.graph());
    this.job = job;
    graph = job.graph();
  }

  @Override
  void begin() {
    agenda.progress("ordering", 0, 0);
    compute(this::prepare, this::order);
  }

  private Prepared prepare() {
    Optional<LengthScale> scale =
        job.isWeighted() ? Optional.of(LengthScale.of(graph)) : Optional.empty();
    Network network = Network.of(graph, scale);
    HubOrder order = job.order() == HubOrder.AUTO ? FixedOrders.suitable(network) : job.order();
    return new Prepared(
        network,
        new HubIndex.Subject(
            graph.names(), network.forward(), scale.orElse(LengthScale.HOPS), order));
  }

  private void order(Prepared prepared) {
    switch (prepared.subject().order()) {
      case SAMPG -> sample(prepared);
      case CLOSENESS ->
          compute(
              graph.vertexCount(),
              () -> new Closeness(prepared.network()),
              closeness -> estimateCloseness(prepared, closeness));
      case RANDOM -> rank(prepared, () -> new Rng(job.seed()).permutation(graph.vertexCount()));
      case DEGREE, AUTO -> rank(prepared, () -> FixedOrders.byDegree(prepared.network()));
    }
  }

  private void sample(Prepared prepared) {
    int n = graph.vertexCount();

    agenda.issue(
        new SamPgSlice(() -> new SamPg(prepared.network(), job.tuning(), job.seed()), null),
        state -> {
          LabelBatches.report(agenda, state.hubs(), n);
          then(
              () ->
                  freeze(
                      () ->
                          HubIndex.of(
                              prepared.subject(),
                              state.labelling().labels(),
                              BitParallel.NONE,
                              IntStream.range(0, n).toArray())));
        });
  }

  private void estimateCloseness(Prepared prepared, Closeness closeness) {
    for (int i = 0; i < Closeness.SOURCES && graph.vertexCount() > 0; i++) {
      agenda.issue(new ClosenessSample(prepared.network(), job.seed(), i), closeness::add);
    }
    then(() -> rank(prepared, closeness::order));
  }

  private void rank(Prepared prepared, Supplier<int[]> order) {
    Network network = prepared.network();
    compute(
        () -> {
          int wanted =
              job.bitParallelRoots().orElseGet(() -> FixedOrders.bitParallelRoots(network));
          BitParallelBuilder roots = new BitParallelBuilder(network, order.get(), wanted);
          return new Ranking(roots, network.inOrder(roots.order()), new Labels(network));
        },
        ranking -> searchBitParallel(prepared, ranking));
  }

  private void searchBitParallel(Prepared prepared, Ranking ranking) {
    BitParallelBuilder roots = ranking.roots();
    for (int i = 0; i < roots.groups(); i++) {
      int group = i;
      agenda.progress("bit-parallel roots", 0, 0);
      agenda.issue(
          Errand.doing(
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
                                HubIndex.of(
                                    prepared.subject(),
                                    labels,
                                    roots.result(),
                                    Orders.inverse(roots.order()))))
                .search(roots.covered()));
  }

  private void freeze(Supplier<DistanceIndex> index) {
    agenda.progress("packing", 0, 0);
    compute(index, this::finish);
  }
}
