package dev.troupe.job.internal.match;

import dev.troupe.internal.Permutations;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.match.Comparison;
import dev.troupe.match.internal.iso.IsoProblem;
import dev.troupe.match.internal.iso.IsoReduction;
import dev.troupe.match.internal.iso.StabilizerChain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reduces two graphs as far as it can without a choice, and searches the rest for one match. If
 * that takes long, a part of the work goes to finding the automorphisms of each graph. Whenever
 * those of one would prune far more, the search starts again from that graph.
 */
public final class IsomorphismPlan extends SearchPlan<Comparison> {
  /** {@code swapped} says that the problem maps the second graph to the first. */
  private record Attempt(IsoProblem problem, boolean swapped, double savedBits) {}

  /**
   * The search takes this many steps for each that is allowed for the automorphisms of one graph.
   */
  private static final int SEARCH_STEPS_PER_CHAIN_STEP = 8;

  private static final int CHAIN_GROWTH = 4;

  private final List<Boolean> unfinishedChains = new ArrayList<>(List.of(false, true));
  private long searchSteps;
  private long chainSteps;
  private @Nullable Attempt better;
  private int @Nullable [] images;

  public IsomorphismPlan(PatternSearchSpec search, JobContext context, long steps) {
    super(search, context, steps);
    chainSteps = 1 + steps / 16;
  }

  @Override
  protected Phase<Comparison> phases() {
    return context
        .compute(() -> IsoReduction.of(pattern, target))
        .then(
            reduction ->
                reduction instanceof IsoReduction.Reduced reduced
                    ? search(reduced.problem(), new Attempt(reduced.problem(), false, 0))
                        .then(last -> conclude(last, reduced.expand()))
                    : Phase.finished(
                        new Comparison.Different(((IsoReduction.Refuted) reduction).reason())));
  }

  /** Gives the attempt that has found a mapping, or has shown that there is none. */
  private Phase<Attempt> search(IsoProblem original, Attempt attempt) {
    Published blocks = publish(new Searchable(attempt.problem(), null));
    better = null;
    return searchForOne(
            blocks,
            result -> {
              searchSteps += result.steps();
              if (result.count() > 0) {
                images = result.images();
                context.stopTasks();
              } else if (!result.exhausted()
                  && searchSteps >= SEARCH_STEPS_PER_CHAIN_STEP * chainSteps) {
                unfinishedChains.forEach(swapped -> findChain(original, swapped, attempt));
                chainSteps *= CHAIN_GROWTH;
              }
            })
        .onFinish(unused -> release(blocks))
        .then(() -> better == null ? Phase.finished(attempt) : search(original, better));
  }

  private void findChain(IsoProblem original, boolean swapped, Attempt current) {
    record Found(Attempt attempt, boolean isComplete) {}
    long steps = chainSteps;
    context.submit(
        LocalTask.of(
            Task.UNBOUNDED,
            workspace -> {
              IsoProblem problem = swapped ? original.swapped() : original;
              StabilizerChain chain = StabilizerChain.of(problem.first(), problem.order(), steps);
              return new Found(
                  new Attempt(problem.prunedBy(chain), swapped, chain.savedBits()),
                  chain.isComplete());
            }),
        found -> {
          unfinishedChains.removeIf(chain -> found.isComplete() && chain == swapped);
          if (found.attempt().savedBits() > current.savedBits() + 1) {
            better = found.attempt();
            context.stopTasks();
          }
        });
  }

  private Phase<Comparison> conclude(Attempt attempt, UnaryOperator<int[]> expand) {
    int[] found = images;
    return found == null
        ? Phase.finished(new Comparison.Different("a complete search found no mapping"))
        : context.compute(
            () ->
                new Comparison.Isomorphic(
                    verifier()
                        .check(
                            expand.apply(
                                attempt.swapped() ? Permutations.inverse(found) : found))));
  }
}
