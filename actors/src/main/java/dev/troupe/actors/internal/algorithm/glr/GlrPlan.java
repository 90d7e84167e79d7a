package dev.troupe.actors.internal.algorithm.glr;

import dev.troupe.actors.internal.algorithm.communities.CommunitiesPlan;
import dev.troupe.actors.internal.plan.Batches;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.actors.internal.plan.TaskSizes;
import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.internal.AnchorDistanceSums;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.glr.internal.CommunitySubgraphs;
import dev.troupe.glr.internal.CoreFinder;
import dev.troupe.glr.internal.GatewayFinder;
import dev.troupe.glr.internal.GlrLengths;
import dev.troupe.glr.internal.GlrScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.CommunitiesSpec;
import dev.troupe.job.internal.GlrSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.glr.AnchorDistancesTask;
import dev.troupe.protocol.internal.task.glr.BetweennessTask;
import dev.troupe.protocol.internal.task.glr.GatewayTiesTask;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gateway Local Rank, in four rounds: communities, cores, gateways and distances. */
public final class GlrPlan extends PhasedPlan<GatewayRanks> {
  /** The batches of sources depend on the graph alone, because their sums are rounded. */
  private static final int MOST_BATCHES = 512;

  /** Roughly a minute for one worker. */
  private static final long LONG_COST = 30_000_000_000L;

  private static final int TASKS_PER_WORKER = 8;

  private record Sources(
      GlrLengths terrain,
      ArrayPartition partition,
      CoreFinder cores,
      List<Batches.Batch> batches) {}

  /** The anchors, with the ties between gateways in a list for each task. */
  private record Candidates(
      int[] cores, GatewayFinder gateways, List<List<GatewayFinder.Tie>> ties) {}

  /** The tasks that measure the distances to one kind of anchor, and where their sums go. */
  private record Sweeps(GlrScores.Anchors anchors, List<AnchorDistancesTask> tasks) {}

  private final GlrSpec job;
  private final CsrGraph graph;
  private final long leastCost;
  private long anchorsMeasured;

  public GlrPlan(GlrSpec job, JobContext context, TaskSizes sizes) {
    super(context, job.graph());
    this.job = job;
    leastCost = sizes.leastBetweennessCost();
    graph = job.graph();
  }

  @Override
  public void begin() {
    if (job.partition().isPresent()) {
      prepare(job.partition().get());
    } else {
      CommunitiesPlan.issue(
          new CommunitiesSpec(graph, 1, false, job.seed()),
          context,
          partition -> then(() -> prepare(partition)));
    }
  }

  private void prepare(ArrayPartition partition) {
    context.progress("cores", 0, 0);
    compute(
        () -> {
          GlrLengths terrain = GlrLengths.of(graph, job.isWeighted());
          CoreFinder cores =
              new CoreFinder(
                  terrain.graph().forward(),
                  graph.isDirected(),
                  partition,
                  terrain.length(job.radius()));
          long[] costs = cores.subgraphs().costs();
          long each = Math.max(leastCost, Arrays.stream(costs).sum() / MOST_BATCHES);
          return new Sources(
              terrain, partition, cores, Batches.even(costs.length, source -> costs[source], each));
        },
        this::findCores);
  }

  private void findCores(Sources sources) {
    long minutes = Batches.total(sources.batches()) / LONG_COST / context.workers();
    if (minutes >= 2 && job.radius().isEmpty()) {
      context.advise(
          "exact betweenness in these communities may take some "
              + MessageText.count(minutes, "minute")
              + "; --radius 2 counts only short paths, and is far quicker");
    }
    BlockId<CommunitySubgraphs> interiors = context.publish(sources.cores().subgraphs());
    issueAll(
        "cores",
        sources.batches(),
        batch -> new BetweennessTask(interiors, batch.from(), batch.to()),
        sources.cores()::add);
    then(
        () -> {
          context.release(interiors);
          context.progress("gateways", 0, 0);
          GlrLengths terrain = sources.terrain();
          ArrayPartition partition = sources.partition();
          int workers = context.workers();
          compute(
              () -> findCandidates(sources, workers),
              candidates -> settleTies(terrain, partition, candidates));
        });
  }

  private Candidates findCandidates(Sources sources, int workers) {
    int[] cores = sources.cores().cores();
    GatewayFinder gateways = new GatewayFinder(graph.out(), sources.partition(), cores);
    return new Candidates(
        cores,
        gateways,
        share(gateways.ties().size(), 1, workers).stream()
            .map(batch -> List.copyOf(gateways.ties().subList(batch.from(), batch.to())))
            .toList());
  }

  private void settleTies(GlrLengths terrain, ArrayPartition partition, Candidates candidates) {
    BlockId<ArcLengths> reverse =
        context.publish(contentKey("reverse " + job.isWeighted()), terrain.graph().arcs(1));
    GatewayFinder gateways = candidates.gateways();
    for (List<GatewayFinder.Tie> ties : candidates.ties()) {
      context.submit(
          new GatewayTiesTask(reverse, ties),
          winners ->
              IntStream.range(0, winners.length)
                  .forEach(i -> gateways.breakTie(ties.get(i), winners[i])));
    }
    int workers = context.workers();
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
                  GlrScores.Anchors toCores = both.get(0).anchors();
                  GlrScores.Anchors toGateways = both.get(1).anchors();
                  then(
                      () -> {
                        context.release(reverse);
                        compute(
                            () -> GlrScores.of(graph, partition, terrain, toCores, toGateways),
                            this::finish);
                      });
                }));
  }

  /**
   * Large communities come first, so that the anchors of a large component share their searches.
   */
  private Sweeps sweeps(
      BlockId<ArcLengths> reverse,
      ArrayPartition partition,
      int[] anchors,
      double alpha,
      int workers) {
    int[] sizes = partition.sizes();
    int[] bySize = IntArrays.reverse(Permutations.ascending(sizes));
    List<AnchorDistancesTask> tasks = new ArrayList<>();
    for (Batches.Batch batch : share(anchors.length, job.isWeighted() ? 1 : Long.SIZE, workers)) {
      int[] communities = Arrays.copyOfRange(bySize, batch.from(), batch.to());
      tasks.add(
          new AnchorDistancesTask(
              reverse,
              SlicedLoops.map(communities.length, i -> anchors[communities[i]]),
              SlicedLoops.map(communities.length, i -> sizes[communities[i]])));
    }
    return new Sweeps(
        new GlrScores.Anchors(anchors, new AnchorDistanceSums(graph.vertexCount()), alpha), tasks);
  }

  private void measure(Sweeps sweeps) {
    long total = 2L * sweeps.anchors().vertices().length;
    context.progress("distances", 0, total);
    for (AnchorDistancesTask task : sweeps.tasks()) {
      context.submit(
          task,
          found -> {
            sweeps.anchors().sums().add(found);
            anchorsMeasured += task.anchors().length;
            context.progress("distances", anchorsMeasured, total);
          });
    }
  }

  /** Some batches for each worker, in whole groups. */
  private static List<Batches.Batch> share(int items, int group, int workers) {
    return Batches.even(
        items, item -> 1, (long) group * (1 + items / group / (TASKS_PER_WORKER * workers)));
  }
}
