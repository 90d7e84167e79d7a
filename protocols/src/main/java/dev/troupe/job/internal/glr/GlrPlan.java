package dev.troupe.job.internal.glr;

import dev.troupe.centrality.internal.betweenness.BetweennessSums;
import dev.troupe.centrality.internal.closeness.DistanceSums;
import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.glr.internal.CoreFinder;
import dev.troupe.glr.internal.GatewayFinder;
import dev.troupe.glr.internal.GlrLengths;
import dev.troupe.glr.internal.GlrScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.Setting;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.centrality.BetweennessBatches;
import dev.troupe.job.internal.centrality.DistanceSumsTask;
import dev.troupe.job.internal.communities.CommunitiesPlan;
import dev.troupe.job.internal.communities.CommunitiesSpec;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gateway Local Rank: the communities, their cores, their gateways, and the distances to both. */
public final class GlrPlan extends PhasedPlan<GatewayRanks> {
  private static final int TASKS_PER_WORKER = 8;

  /** The communities, ready for betweenness from batches of sources. */
  private record Prepared(
      GlrLengths lengths, ArrayPartition partition, BetweennessBatches betweenness) {}

  /** The cores and the gateways, with the ties between gateways in a list for each task. */
  private record Anchors(
      GlrLengths lengths,
      ArrayPartition partition,
      int[] cores,
      GatewayFinder gateways,
      List<List<GatewayFinder.Tie>> ties) {}

  /** The tasks that measure the distances to one kind of anchor, and where their sums go. */
  private record AnchorSearches(GlrScores.Anchors anchors, List<DistanceSumsTask> tasks) {}

  private record BothSearches(AnchorSearches toCores, AnchorSearches toGateways) {
    List<AnchorSearches> asList() {
      return List.of(toCores, toGateways);
    }
  }

  private final GlrSpec job;
  private final CsrGraph graph;
  private final TaskSizes taskSizes;
  private long anchorsMeasured;

  public GlrPlan(GlrSpec job, JobContext context, TaskSizes sizes) {
    super(context);
    this.job = job;
    taskSizes = sizes;
    graph = job.graph();
  }

  @Override
  protected Phase<GatewayRanks> phases() {
    return findCommunities()
        .then(this::prepare)
        .then(prepared -> sumBetweenness(prepared).then(sums -> findAnchors(prepared, sums)))
        .then(this::scoreByDistances);
  }

  private Phase<ArrayPartition> findCommunities() {
    return job.partition()
        .map(Phase::finished)
        .orElseGet(
            () ->
                Phase.of(
                    new CommunitiesPlan(
                        new CommunitiesSpec(graph, job.method(), 1, false, job.seed()),
                        context,
                        taskSizes)));
  }

  private Phase<Prepared> prepare(ArrayPartition partition) {
    context.progress("cores", 0, 0);
    return context.compute(
        () -> {
          GlrLengths lengths = GlrLengths.of(graph, job.isWeighted());
          boolean directed =
              !(job.isWeighted() ? graph.isSymmetric() : graph.out().sameArcs(graph.in()));
          BetweennessSums sums =
              BetweennessSums.within(
                  lengths.graph().forward(),
                  directed,
                  partition.ofVertex(),
                  lengths.length(job.radius()));
          return new Prepared(lengths, partition, BetweennessBatches.of(sums, taskSizes));
        });
  }

  private Phase<double[]> sumBetweenness(Prepared prepared) {
    if (job.radius().isPresent()) {
      context.adviseIfLong(
          prepared.betweenness().cost(),
          "betweenness within this radius",
          "smaller communities, or a radius of 2 without weights, leave fewer paths to count");
    } else {
      context.adviseIfLong(
          prepared.betweenness().cost(),
          "exact betweenness in these communities",
          Setting.RADIUS.with(2) + " counts only short paths, and is usually far quicker");
    }
    return prepared.betweenness().run(context, "cores");
  }

  private Phase<Anchors> findAnchors(Prepared prepared, double[] betweenness) {
    context.progress("gateways", 0, 0);
    int workers = context.workers();
    return context.compute(
        () -> {
          int[] cores = CoreFinder.cores(prepared.partition(), betweenness);
          GatewayFinder gateways = new GatewayFinder(graph.out(), prepared.partition(), cores);
          List<List<GatewayFinder.Tie>> ties =
              Batches.inGroups(gateways.ties().size(), 1, TASKS_PER_WORKER * workers).stream()
                  .map(batch -> List.copyOf(gateways.ties().subList(batch.from(), batch.to())))
                  .toList();
          return new Anchors(prepared.lengths(), prepared.partition(), cores, gateways, ties);
        });
  }

  /** The phases that search along the reverse arcs. */
  private Phase<GatewayRanks> scoreByDistances(Anchors anchors) {
    BlockId<ArcLengths> reverse = context.publishGraph(anchors.lengths().graph().reverseArcs());
    return breakTies(anchors, reverse)
        .then(() -> divideAnchors(anchors, reverse))
        .then(this::measureDistances)
        .onFinish(unused -> context.release(reverse))
        .then(
            both ->
                context.compute(
                    () ->
                        GlrScores.of(
                            graph,
                            anchors.partition(),
                            anchors.lengths(),
                            both.toCores().anchors(),
                            both.toGateways().anchors())));
  }

  private Phase<?> breakTies(Anchors anchors, BlockId<ArcLengths> reverse) {
    for (List<GatewayFinder.Tie> ties : anchors.ties()) {
      context.submit(
          new GatewayTiesTask(reverse, ties),
          winners ->
              IntStream.range(0, winners.length)
                  .forEach(i -> anchors.gateways().breakTie(ties.get(i), winners[i])));
    }
    return Phase.afterTasks();
  }

  private Phase<BothSearches> divideAnchors(Anchors anchors, BlockId<ArcLengths> reverse) {
    int workers = context.workers();
    return context.compute(
        () ->
            new BothSearches(
                searchesFrom(
                    reverse, anchors.partition(), anchors.cores(), job.coreAlpha(), workers),
                searchesFrom(
                    reverse,
                    anchors.partition(),
                    anchors.gateways().gateways(),
                    job.gatewayAlpha(),
                    workers)));
  }

  /**
   * Large communities come first, so that the anchors of a large component share their searches.
   */
  private AnchorSearches searchesFrom(
      BlockId<ArcLengths> reverse,
      ArrayPartition partition,
      int[] anchors,
      double alpha,
      int workers) {
    int[] sizes = partition.sizes();
    int[] bySize = IntArrays.reverse(Permutations.ascending(sizes));
    List<DistanceSumsTask> tasks = new ArrayList<>();
    for (Batches.Batch batch :
        Batches.inGroups(
            anchors.length, job.isWeighted() ? 1 : Long.SIZE, TASKS_PER_WORKER * workers)) {
      int[] communities = Arrays.copyOfRange(bySize, batch.from(), batch.to());
      tasks.add(
          new DistanceSumsTask(
              reverse,
              SlicedLoops.map(communities.length, i -> anchors[communities[i]]),
              SlicedLoops.map(communities.length, i -> sizes[communities[i]])));
    }
    return new AnchorSearches(
        new GlrScores.Anchors(anchors, new DistanceSums(graph.vertexCount()), alpha), tasks);
  }

  private Phase<BothSearches> measureDistances(BothSearches both) {
    long total = both.asList().stream().mapToLong(each -> each.anchors().vertices().length).sum();
    context.progress("distances", 0, total);
    for (AnchorSearches searches : both.asList()) {
      for (DistanceSumsTask task : searches.tasks()) {
        context.submit(
            task,
            sums -> {
              searches.anchors().sums().add(sums);
              anchorsMeasured += task.targets().length;
              context.progress("distances", anchorsMeasured, total);
            });
      }
    }
    return Phase.afterTasks(() -> both);
  }
}
