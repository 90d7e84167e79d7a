package dev.troupe.job.internal.spread;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.spread.internal.ReachSamples;
import dev.troupe.spread.internal.SeedCoverage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Has all workers draw ever more samples, and chooses seeds by all of them, until more hardly
 * improve the choice.
 */
final class SeedStages {
  /**
   * The stages end once four times the samples raise the reach by less than this factor. The next
   * stage would gain about a quarter as much, which is half a percent.
   */
  private static final double SETTLED = 1.02;

  /**
   * A stage draws no more samples than fit in this many steps, or in eight steps for each arc of
   * the graph if that is more.
   */
  private static final long MOST_STEPS = 48 << 20;

  /**
   * While the first seed is chosen, the sets in memory have at most about this many members in all.
   * On a large graph the limit rises to hold the first trials. The later seeds have no such limit,
   * because they need all of their sets together.
   */
  private static final long MOST_FIRST_MEMBERS = 1 << 24;

  private static final long FIRST_STEPS = 1 << 20;
  private static final int GROWTH = 4;

  /** A few samples show what one costs. */
  private static final int UNDIRECTED_TRIALS = 4;

  private static final int FIRST_DIRECTED_TRIALS = 16;
  private static final int DIRECTED_TRIALS = 256;
  private static final int MOST_FIRST_SAMPLES = 1 << 11;
  private static final int MOST_FIRST_SETS_PER_VERTEX = 1 << 9;

  /** A set counts as large if drawing it takes more steps than this. */
  private static final int STEPS_OF_A_LARGE_SET = 512;

  private static final double LEAST_SAVED_SHARE = 1.0 / 3;

  private static final int BATCHES_PER_WORKER = 4;
  private static final int BYTES_PER_MEMBER = 20;

  private final SetChoicePlan.Problem problem;
  private final EpidemicTask.Model forward;
  private final long seed;
  private final JobContext context;
  private final boolean directed;
  private final List<ReachSamples> parts = new ArrayList<>();
  private EpidemicTask.Model model;
  private int sureSeed = -1;
  private int[] chosen = {};

  SeedStages(
      SetChoicePlan.Problem problem, EpidemicTask.Model forward, long seed, JobContext context) {
    this.problem = problem;
    this.forward = forward;
    this.seed = seed;
    this.context = context;
    directed = problem.epidemic().directed();
    model = forward;
  }

  Phase<int[]> run() {
    if (!directed) {
      return begin();
    }
    SpreadSpec spread = problem.job().spread();
    return context
        .compute(
            () ->
                spread
                    .transmission()
                    .chances(
                        spread.isWeighted()
                            ? spread.graph().in()
                            : spread.graph().in().unweighted()))
        .onFinish(
            reverse ->
                model = new EpidemicTask.Model(context.publishGraph(reverse), forward.epidemic()))
        .then(this::beginDirected)
        .onFinish(unused -> context.release(model.arcs()));
  }

  /** The trials show whether the sets of a first stage are too large to keep. */
  private Phase<int[]> beginDirected() {
    int least = Math.min(allSamples(), GROWTH * DIRECTED_TRIALS);
    return drawUpTo(FIRST_DIRECTED_TRIALS)
        .then(() -> drawUpTo(Math.min(DIRECTED_TRIALS, samplesThatFit())))
        .then(() -> samplesThatFit() < least ? countForFirstSeed(least) : begin());
  }

  private Phase<int[]> countForFirstSeed(int samples) {
    int perRound = (int) samplesThatFit();
    requireMemoryFor(perRound);
    FirstSeedRounds rounds = new FirstSeedRounds(problem, parts, this::draw, context);
    parts.clear();
    return rounds.run(samples, perRound).then(this::continueWithSureSeed);
  }

  private long samplesThatFit() {
    long most = Math.max(MOST_FIRST_MEMBERS, (long) FIRST_DIRECTED_TRIALS * problem.vertices());
    return samples() * most / members();
  }

  private Phase<int[]> continueWithSureSeed(int first) {
    sureSeed = first;
    chosen = new int[0];
    parts.clear();
    return problem.job().budget() == 1 ? Phase.finished(new int[] {first}) : begin();
  }

  private Phase<int[]> begin() {
    long mostAtFirst =
        directed ? (long) MOST_FIRST_SETS_PER_VERTEX * problem.susceptible() : MOST_FIRST_SAMPLES;
    return drawUpTo(directed ? DIRECTED_TRIALS : UNDIRECTED_TRIALS)
        .then(
            () ->
                runStage(
                    Math.min(
                        mostAtFirst,
                        Math.max(GROWTH * (long) samples(), samples() * FIRST_STEPS / steps()))));
  }

  private Phase<int[]> runStage(long wanted) {
    return drawUpTo(wanted)
        .then(
            () ->
                context.compute(
                    () ->
                        new SeedCoverage(parts, problem.vertices(), directed)
                            .choose(problem.candidates(), problem.job().budget(), chosen)))
        .then(this::afterStage);
  }

  private Phase<int[]> afterStage(SeedCoverage.Found found) {
    chosen = found.vertices();
    if (directed && sureSeed < 0 && chosen.length > 1 && paysToStopAtFirstSeed(found)) {
      return continueWithSureSeed(chosen[0]);
    }
    long affordable = samples() * Math.max(MOST_STEPS, 8L * problem.chances().arcCount()) / steps();
    long next = Math.min(allSamples(), Math.min(affordable, GROWTH * (long) samples()));
    return found.improvement() < SETTLED || 2 * next < 3L * samples()
        ? Phase.finished(chosen)
        : runStage(next);
  }

  /**
   * Whether much of the work went into large sets that hold the first seed. Stopping the searches
   * there saves that work, but the seed can then no longer be swapped for another.
   */
  private boolean paysToStopAtFirstSeed(SeedCoverage.Found found) {
    return found.shareOfFirst() > LEAST_SAVED_SHARE
        && found.shareOfFirst() * (double) steps()
            > (double) STEPS_OF_A_LARGE_SET * found.setsOfFirst();
  }

  /** Each vertex is the root of equally many directed samples, if there are enough for that. */
  private Phase<?> drawUpTo(long wanted) {
    int roots = directed && wanted > problem.susceptible() ? problem.susceptible() : 1;
    int from = samples();
    int to = (int) Math.min(allSamples(), wanted - wanted % roots);
    if (to <= from) {
      return Phase.nothing();
    }
    requireMemoryFor(to);
    return draw(from, to, parts::add);
  }

  private Phase<?> draw(int from, int to, Consumer<ReachSamples> onPart) {
    return context.runBatches(
        "sampling",
        Batches.inGroups(to - from, 1, BATCHES_PER_WORKER * context.workers()),
        batch ->
            new EpidemicTask.SeedSamples(
                model, seed, sureSeed, from + batch.from(), from + batch.to()),
        onPart);
  }

  /**
   * Claims the memory for this many samples, going by the size of those drawn so far. That size is
   * measured, not a cautious estimate, so the user is told if the heap is too small.
   */
  private void requireMemoryFor(long wanted) {
    double members = (double) members() * (double) wanted / Math.max(1, samples());
    MemoryNeed need = problem.job().memory().plus(BYTES_PER_MEMBER * members, 0);
    context.requireMemory(need);
    need.heapAdvice().ifPresent(context::advise);
  }

  /** More samples than this would only repeat the earlier ones. */
  private int allSamples() {
    return !problem.epidemic().isCertain()
        ? GraphLimits.VERTICES / 2
        : directed ? problem.susceptible() : 1;
  }

  private int samples() {
    return ReachSamples.totalSamples(parts);
  }

  private long members() {
    return ReachSamples.totalMembers(parts);
  }

  private long steps() {
    return samples() + parts.stream().mapToLong(ReachSamples::steps).sum();
  }
}
