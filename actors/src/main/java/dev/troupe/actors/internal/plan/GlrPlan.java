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
import dev.troupe.graph.internal.Passes;
import dev.troupe.internal.Orders;
import dev.troupe.internal.Words;
import dev.troupe.job.internal.CommunitiesSpec;
import dev.troupe.job.internal.GlrSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.Betweenness;
import dev.troupe.protocol.internal.task.SettleTies;
import dev.troupe.protocol.internal.task.SweepAnchors;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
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

  /** The anchors, with the ties between gateways in a list for each task. */
  private record Candidates(int[] cores, Gateways gateways, List<List<Gateways.Tie>> ties) {}

  /** The tasks that measure the distances to one kind of anchor, and where their sums go. */
  private record Sweeps(Ranks.Anchors anchors, List<SweepAnchors> tasks) {}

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
          long[] costs = cores.interiors().costs();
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
          Terrain terrain = sources.terrain();
          Grouping partition = sources.partition();
          int workers = agenda.workers();
          compute(
              () -> findCandidates(sources, workers),
              candidates -> settleTies(terrain, partition, candidates));
        });
  }

  private Candidates findCandidates(Sources sources, int workers) {
    int[] cores = sources.cores().cores();
    Gateways gateways = new Gateways(graph.out(), sources.partition(), cores);
    return new Candidates(
        cores,
        gateways,
        share(gateways.ties().size(), 1, workers).stream()
            .map(batch -> List.copyOf(gateways.ties().subList(batch.from(), batch.to())))
            .toList());
  }

  private void settleTies(Terrain terrain, Grouping partition, Candidates candidates) {
    BlockId<Metric> reverse =
        agenda.publish(contentKey("reverse " + job.isWeighted()), terrain.reverse());
    Gateways gateways = candidates.gateways();
    for (List<Gateways.Tie> ties : candidates.ties()) {
      agenda.issue(
          new SettleTies(reverse, ties),
          winners ->
              IntStream.range(0, winners.length)
                  .forEach(i -> gateways.settle(ties.get(i), winners[i])));
    }
    int workers = agenda.workers();
    then(
        () ->
            compute(
                () ->
                    List.of(
                        sweeps(reverse, partition, candidates.cores(), job.coreAlpha(), workers),
                        sweeps(
                            reverse, partition, gateways.gateways(), job.gatewayAlpha(), workers)),
                both -> {
                  both.forEach(this::measure);
                  Ranks.Anchors toCores = both.get(0).anchors();
                  Ranks.Anchors toGateways = both.get(1).anchors();
                  then(
                      () -> {
                        agenda.retire(reverse);
                        compute(
                            () -> Ranks.of(graph, partition, terrain, toCores, toGateways),
                            this::finish);
                      });
                }));
  }

  /**
   * Large communities come first, so that the anchors of a large component share their searches.
   */
  private Sweeps sweeps(
      BlockId<Metric> reverse, Grouping partition, int[] anchors, double alpha, int workers) {
    int[] sizes = partition.sizes();
    int[] bySize = IntArrays.reverse(Orders.ascending(sizes));
    List<SweepAnchors> tasks = new ArrayList<>();
    for (Batches.Batch batch : share(anchors.length, job.isWeighted() ? 1 : Long.SIZE, workers)) {
      int[] communities = Arrays.copyOfRange(bySize, batch.from(), batch.to());
      tasks.add(
          new SweepAnchors(
              reverse,
              Passes.map(communities.length, i -> anchors[communities[i]]),
              Passes.map(communities.length, i -> sizes[communities[i]])));
    }
    return new Sweeps(
        new Ranks.Anchors(anchors, new AnchorSums(graph.vertexCount()), alpha), tasks);
  }

  private void measure(Sweeps sweeps) {
    long total = 2L * sweeps.anchors().vertices().length;
    agenda.progress("distances", 0, total);
    for (SweepAnchors task : sweeps.tasks()) {
      agenda.issue(
          task,
          found -> {
            sweeps.anchors().sums().add(found);
            anchorsMeasured += task.anchors().length;
            agenda.progress("distances", anchorsMeasured, total);
          });
    }
  }

  /** Some batches for each worker, in whole groups. */
  private static List<Batches.Batch> share(int items, int group, int workers) {
    return Batches.even(
        items, item -> 1, (long) group * (1 + items / group / (TASKS_PER_WORKER * workers)));
  }
}
