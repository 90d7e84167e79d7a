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
  private final int[] counts;
  private int counted;

  FirstSeedRounds(SetChoicePlan.Problem problem, Sampler sampler, JobContext context) {
    this.context = context;
    this.sampler = sampler;
    candidates = problem.candidates();
    counts = new int[problem.vertices()];
  }

  /** Gives the earliest candidate that is in the most sets. Call this once. */
  Phase<Integer> run(int samples, int perRound) {
    return Phase.repeatWhile(
            () -> counted < samples, () -> countUpTo(Math.min(samples, counted + perRound)))
        .then(() -> context.compute(this::mostFrequentCandidate));
  }

  private Phase<?> countUpTo(int to) {
    List<ReachSamples> parts = new ArrayList<>();
    return sampler
        .draw(counted, to, parts::add)
        .then(() -> context.compute(() -> count(parts)))
        .onFinish(samples -> counted += samples);
  }

  private int count(List<ReachSamples> parts) {
    for (ReachSamples part : parts) {
      SlicedLoops.forEach(part.members().length, i -> counts[part.members()[i]]++);
    }
    return parts.stream().mapToInt(ReachSamples::samples).sum();
  }

  private int mostFrequentCandidate() {
    return Arrays.stream(candidates)
        .reduce((best, v) -> counts[v] > counts[best] ? v : best)
        .orElseThrow();
  }
}
