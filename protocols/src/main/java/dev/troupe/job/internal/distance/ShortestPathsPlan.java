package dev.troupe.job.internal.distance;

import dev.troupe.distance.Routes;
import dev.troupe.distance.internal.table.LengthRoutes;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.distance.internal.table.TargetSearch;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.ScaledArcs;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.task.BlockId;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Shortest paths between pairs: the pairs are sorted by source, and each task takes those of some
 * sources.
 */
public final class ShortestPathsPlan extends PhasedPlan<Routes> {
  private static final int TASKS_PER_WORKER = 32;

  /** Fewer paths than this take no more memory than a few searches do, however long they are. */
  private static final int MANY_PATHS = 32;

  private static final int SAMPLED_PATHS = 3;

  /**
   * The pairs, ready to be handed out.
   *
   * @param bySource the indexes of the pairs, sorted by source
   * @param sourceStarts where each distinct source's pairs begin there, and where the last end
   * @param pathVertices about the most vertices that a path has; 0 if that does not matter
   */
  private record Prepared(
      ScaledArcs graph, int[] bySource, int[] sourceStarts, long pathVertices) {}

  private final ShortestPathsSpec job;

  public ShortestPathsPlan(ShortestPathsSpec job, JobContext context) {
    super(context);
    this.job = job;
  }

  @Override
  protected Phase<Routes> phases() {
    context.progress("preparing", 0, 0);
    return context.compute(this::prepare).then(this::search);
  }

  private Prepared prepare() {
    int[] sources = job.sources();
    int[] bySource = Permutations.ascending(sources);
    int[] starts =
        SlicedLoops.filter(
            sources.length + 1,
            i -> i == 0 || i == sources.length || sources[bySource[i]] != sources[bySource[i - 1]]);
    ScaledArcs graph = ScaledArcs.of(job.graph(), job.isWeighted());
    boolean manyPaths = job.hasVertices() && sources.length >= MANY_PATHS;
    return new Prepared(
        graph, bySource, starts, manyPaths ? 2 * longestSampledPath(graph, starts.length - 1) : 0);
  }

  /** Each sample costs a search, so a job with few sources takes only one. */
  private long longestSampledPath(ScaledArcs graph, int distinctSources) {
    TargetSearch search = new TargetSearch(graph.arcs());
    int samples = Math.min(SAMPLED_PATHS, 1 + distinctSources / MANY_PATHS);
    long longest = 0;
    for (int i = 0; i < samples; i++) {
      int pair = (int) ((2L * i + 1) * job.sources().length / (2L * samples));
      search.from(job.sources()[pair], new int[] {job.targets()[pair]}, TargetFilter.ALL);
      longest = Math.max(longest, search.pathTo(job.targets()[pair]).length);
    }
    return longest;
  }

  private Phase<Routes> search(Prepared prepared) {
    context.requireMemory(job.memoryForPathsOf(prepared.pathVertices()));
    BlockId<ArcLengths> arcs = context.publishGraph(prepared.graph().arcs());
    int pairs = job.sources().length;
    LengthRoutes routes =
        new LengthRoutes(
            new long[pairs], new int[job.hasVertices() ? pairs : 0][], prepared.graph().scale());
    int sources = prepared.sourceStarts().length - 1;
    AtomicLong done = new AtomicLong();
    context.progress("searching", 0, sources);
    for (Batches.Batch batch :
        Batches.even(sources, source -> 1, sources / (TASKS_PER_WORKER * context.workers()))) {
      int[] some =
          Arrays.copyOfRange(
              prepared.bySource(),
              prepared.sourceStarts()[batch.from()],
              prepared.sourceStarts()[batch.to()]);
      context.submit(
          new RoutesTask(
              arcs, pick(job.sources(), some), pick(job.targets(), some), job.hasVertices()),
          result -> {
            store(result, some, routes);
            context.progress("searching", done.addAndGet(batch.cost()), sources);
          });
    }
    return Phase.afterTasks(() -> routes);
  }

  private static int[] pick(int[] values, int[] indexes) {
    return SlicedLoops.map(indexes.length, i -> values[indexes[i]]);
  }

  private void store(RoutesTask.Result result, int[] pairs, LengthRoutes routes) {
    for (int i = 0; i < pairs.length; i++) {
      routes.lengths()[pairs[i]] = result.lengths()[i];
      if (job.hasVertices()) {
        routes.paths()[pairs[i]] = result.paths().get(i);
      }
    }
  }
}
