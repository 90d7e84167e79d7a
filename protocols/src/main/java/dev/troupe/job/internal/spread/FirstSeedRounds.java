package dev.troupe.job.internal.spread;

import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.spread.internal.ReachSamples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Chooses the first seed by sets that are too large to keep. That needs only the number of sets
 * that hold each vertex, so the sets of each round are counted and then dropped.
 */
final class FirstSeedRounds {
  /** Has the workers draw a range of samples. */
  interface Sampler {
    Phase<?> draw(int from, int to, Consumer<ReachSamples> onPart);
  }

  private final JobContext context;
  private final Sampler sampler;
  private final int[] candidates;
  private final List<ReachSamples> uncounted;
  private int[] counts;
  private int drawn;

  /** The trials are the first samples, which have been drawn already. */
  FirstSeedRounds(
      SetChoicePlan.Problem problem,
      List<ReachSamples> trials,
      Sampler sampler,
      JobContext context) {
    this.context = context;
    this.sampler = sampler;
    candidates = problem.candidates();
    counts = new int[problem.vertices()];
    uncounted = new ArrayList<>(trials);
    drawn = ReachSamples.totalSamples(trials);
  }

  /** Gives the earliest candidate that is in the most sets. Call this once. */
  Phase<Integer> run(int samples, int perRound) {
    return countAndDrop()
        .then(
            () ->
                Phase.repeatWhile(
                    () -> drawn < samples, () -> runRound(Math.min(samples, drawn + perRound))))
        .then(() -> context.compute(this::mostFrequentCandidate));
  }

  private Phase<?> runRound(int to) {
    return sampler
        .draw(drawn, to, uncounted::add)
        .onFinish(unused -> drawn = to)
        .then(this::countAndDrop);
  }

  private Phase<?> countAndDrop() {
    return context
        .compute(this::newCounts)
        .onFinish(
            sums -> {
              counts = sums;
              uncounted.clear();
            });
  }

  /** This adds to a copy of the counts, so that it is safe to run twice. */
  private int[] newCounts() {
    int[] sums = counts.clone();
    for (ReachSamples part : uncounted) {
      SlicedLoops.forEach(part.members().length, i -> sums[part.members()[i]]++);
    }
    return sums;
  }

  private int mostFrequentCandidate() {
    return Arrays.stream(candidates)
        .reduce((best, v) -> counts[v] > counts[best] ? v : best)
        .orElseThrow();
  }
}
