package dev.troupe.actors.internal.plan;

import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.internal.AnchorSums;
import dev.troupe.glr.internal.Cores;
import dev.troupe.glr.internal.Gateways;
import dev.troupe.glr.internal.Grouping;
import dev.troupe.glr.internal.Interiors;
import dev.troupe.glr.internal.Ranks;
import dev.troupe.glr.internal.Terrain;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Metric;
import dev.troupe.internal.Orders;
import dev.troupe.internal.Words;
import dev.troupe.job.internal.CommunitiesSpec;
import dev.troupe.job.internal.GlrSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.Betweenness;
import dev.troupe.protocol.internal.task.SettleTies;
import dev.troupe.protocol.internal.task.SweepAnchors;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gateway Local Rank, in four rounds: communities, cores, gateways and distances. */
final class GlrPlan extends Rounds<GatewayRanks> {
  /** The batches of sources depend on the graph alone, because their sums are rounded. */
  private static final int MOST_BATCHES = 512;

  /** Roughly a minute for one worker. */
  private static final long LONG_COST = 30_000_000_000L;

  private static final int TASKS_PER_WORKER = 8;

  private record Sources(
      Terrain terrain, Grouping partition, Cores cores, List<Batches.Batch> batches) {}

  private final GlrSpec job;
  private final CsrGraph graph;
  private final long leastCost;
  private long anchorsMeasured;

  GlrPlan(GlrSpec job, Agenda agenda, TaskSizes sizes) {
    super(agenda, job.graph());
    this.job = job;
    leastCost = sizes.leastBetweennessCost();
    graph = job.graph();
  }

  @Override
  void begin() {
    if (job.partition().isPresent()) {
      prepare(job.partition().get());
    } else {
      CommunitiesPlan.issue(
          new CommunitiesSpec(graph, 1, false, job.seed()),
          agenda,
          partition -> then(() -> prepare(partition)));
    }
  }

  private void prepare(Grouping partition) {
    agenda.progress("cores", 0, 0);
    compute(
        () -> {
          Terrain terrain = Terrain.of(graph, job.isWeighted());
          Cores cores =
              new Cores(
                  terrain.forward(), graph.isDirected(), partition, terrain.length(job.radius()));
          long[] costs =
              IntStream.range(0, cores.interiors().masses().length)
                  .mapToLong(cores.interiors()::cost)
                  .toArray();
          long each = Math.max(leastCost, Arrays.stream(costs).sum() / MOST_BATCHES);
          return new Sources(
              terrain, partition, cores, Batches.even(costs.length, source -> costs[source], each));
        },
        this::findCores);
  }

  private void findCores(Sources sources) {
    long minutes = Batches.total(sources.batches()) / LONG_COST / agenda.workers();
    if (minutes >= 2 && job.radius().isEmpty()) {
      agenda.advise(
          "exact betweenness in these communities may take some "
              + Words.count(minutes, "minute")
              + "; --radius 2 counts only short paths, and is far quicker");
    }
    BlockId<Interiors> interiors = agenda.publish(sources.cores().interiors());
    issueAll(
        "cores",
        sources.batches(),
        batch -> new Betweenness(interiors, batch.from(), batch.to()),
        sources.cores()::add);
    then(
        () -> {
          agenda.retire(interiors);
          agenda.progress("gateways", 0, 0);
          int[] cores = sources.cores().cores();
          compute(
              () -> new Gateways(graph.out(), sources.partition(), cores),
              gateways -> settleTies(sources, cores, gateways));
        });
  }

  private void settleTies(Sources sources, int[] cores, Gateways gateways) {
    BlockId<Metric> reverse =
        agenda.publish(contentKey("reverse " + job.isWeighted()), sources.terrain().reverse());
    for (Batches.Batch batch : share(gateways.ties().size(), 1)) {
      List<Gateways.Tie> ties = List.copyOf(gateways.ties().subList(batch.from(), batch.to()));
      agenda.issue(
          new SettleTies(reverse, ties),
          winners ->
              IntStream.range(0, winners.length)
                  .forEach(i -> gateways.settle(ties.get(i), winners[i])));
    }
    then(
        () -> {
          Ranks.Anchors toCores = measure(reverse, sources.partition(), cores, job.coreAlpha());
          Ranks.Anchors toGateways =
              measure(reverse, sources.partition(), gateways.gateways(), job.gatewayAlpha());
          then(
              () ->
                  compute(
                      () ->
                          Ranks.of(
                              graph, sources.partition(), sources.terrain(), toCores, toGateways),
                      this::finish));
        });
  }

  /**
   * Large communities come first, so that the anchors of a large component share their searches.
   */
  private Ranks.Anchors measure(
      BlockId<Metric> reverse, Grouping partition, int[] anchors, double alpha) {
    agenda.progress("distances", 0, 2L * anchors.length);
    int[] sizes = partition.sizes();
    int[] bySize = IntArrays.reverse(Orders.ascending(sizes));
    AnchorSums sums = new AnchorSums(graph.vertexCount());
    for (Batches.Batch batch : share(anchors.length, job.isWeighted() ? 1 : Long.SIZE)) {
      int[] communities = Arrays.copyOfRange(bySize, batch.from(), batch.to());
      agenda.issue(
          new SweepAnchors(
              reverse,
              Arrays.stream(communities).map(c -> anchors[c]).toArray(),
              Arrays.stream(communities).map(c -> sizes[c]).toArray()),
          found -> {
            sums.add(found);
            anchorsMeasured += communities.length;
            agenda.progress("distances", anchorsMeasured, 2L * anchors.length);
          });
    }
    return new Ranks.Anchors(anchors, sums, alpha);
  }

  /** Some batches for each worker, in whole groups. */
  private List<Batches.Batch> share(int items, int group) {
    return Batches.even(
        items,
        item -> 1,
        (long) group * (1 + items / group / (TASKS_PER_WORKER * agenda.workers())));
  }
}
