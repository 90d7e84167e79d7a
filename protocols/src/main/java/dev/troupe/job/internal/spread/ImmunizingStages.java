package dev.troupe.job.internal.spread;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.spread.internal.ImmuneSetSearch;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Searches for a set to make immune from several starts at once. The best two sets are then
 * improved on ever more samples, until that hardly changes them.
 */
final class ImmunizingStages {
  private static final int SETS_KEPT = 2;

  /**
   * The stages end once four times the samples lower the outbreak by less than this part. The next
   * stage would gain about a quarter as much.
   */
  private static final double SETTLED = 0.02;

  /**
   * No further stage starts once the samples have this many nodes and arcs in all, or four for each
   * arc of the graph if that is more.
   */
  private static final long MOST_ENTRIES = 1 << 24;

  /** Before this stage, or on fewer nodes and arcs, a set may stay the same by luck. */
  private static final int LEAST_STAGE = 2;

  private static final long LEAST_ENTRIES = 1 << 16;

  private static final int BYTES_PER_ENTRY = 24;

  private final SetChoicePlan.Problem problem;
  private final EpidemicTask.Model model;
  private final long seed;
  private final JobContext context;
  private final int budget;
  private final BlockId<int[]> candidates;
  private double liveArcs;

  ImmunizingStages(
      SetChoicePlan.Problem problem, EpidemicTask.Model model, long seed, JobContext context) {
    this.problem = problem;
    this.model = model;
    this.seed = seed;
    this.context = context;
    budget = problem.job().budget();
    candidates = context.publish(problem.candidates());
  }

  Phase<int[]> run() {
    int[] none = new int[0];
    List<ImmuneSetSearch.Start> starts =
        List.of(
            new ImmuneSetSearch.Start(none, 0),
            new ImmuneSetSearch.Start(none, budget),
            new ImmuneSetSearch.Start(problem.strongest(), 0),
            new ImmuneSetSearch.Start(problem.strongest(), 2 * budget));
    return context
        .compute(this::meanLiveArcs)
        .onFinish(mean -> liveArcs = mean)
        .then(() -> runStage(0, ImmuneSetSearch.Effort.FIRST, starts))
        .onFinish(unused -> context.release(candidates));
  }

  /** How many arcs transmit on average. */
  private double meanLiveArcs() {
    Adjacency chances = problem.chances();
    return chances.weights() == null
        ? problem.epidemic().beta() * chances.arcCount()
        : Arrays.stream(chances.strengths()).sum();
  }

  private Phase<int[]> runStage(
      int stage, ImmuneSetSearch.Effort effort, List<ImmuneSetSearch.Start> starts) {
    ImmuneSetSearch.Sampling sampling = new ImmuneSetSearch.Sampling(seed, stage);
    double entries = sampling.mostEntries(problem.epidemic(), problem.vertices(), liveArcs);
    context.requireMemory(problem.job().memory().plus(0, BYTES_PER_ENTRY * entries));
    ImmuneSetSearch.Found[] found = new ImmuneSetSearch.Found[starts.size()];
    return context
        .runEachBatch(
            stage == 0 ? "choosing" : "refining the choice, stage " + stage,
            Batches.even(starts.size(), start -> 1, 1),
            batch ->
                new EpidemicTask.ImmuneSearch(
                    model, candidates, budget, sampling, starts.get(batch.from()), effort),
            (batch, result) -> found[batch.from()] = result)
        .then(
            () ->
                afterStage(
                    sampling,
                    Stream.of(found)
                        .sorted(Comparator.comparingDouble(ImmuneSetSearch.Found::after))
                        .toList()));
  }

  private Phase<int[]> afterStage(
      ImmuneSetSearch.Sampling sampling, List<ImmuneSetSearch.Found> ranked) {
    ImmuneSetSearch.Found best = ranked.get(0);
    boolean isSettled =
        best.before() - best.after() <= SETTLED * best.after()
            && sampling.stage() >= LEAST_STAGE
            && (best.entries() >= LEAST_ENTRIES || problem.epidemic().isCertain());
    if (sampling.stage() > 0
        && (isSettled
            || sampling.entries() >= Math.max(MOST_ENTRIES, 4L * problem.chances().arcCount()))) {
      return Phase.finished(best.vertices());
    }
    int next = sampling.stage() + 1;
    // The fewest samples of a large graph fill several stages, which would all be alike.
    while (new ImmuneSetSearch.Sampling(seed, next).entries() < 2 * best.entries()) {
      next++;
    }
    Map<Set<Integer>, ImmuneSetSearch.Start> different = new LinkedHashMap<>();
    ranked.forEach(
        set ->
            different.putIfAbsent(
                new IntOpenHashSet(set.vertices()), new ImmuneSetSearch.Start(set.vertices(), 0)));
    return runStage(
        next,
        sampling.stage() == 0 ? ImmuneSetSearch.Effort.SECOND : ImmuneSetSearch.Effort.LATER,
        different.values().stream().limit(SETS_KEPT).toList());
  }
}
