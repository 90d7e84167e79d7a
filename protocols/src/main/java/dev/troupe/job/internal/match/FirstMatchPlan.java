package dev.troupe.job.internal.match;

import dev.troupe.graph.Graph;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.match.Comparison;
import dev.troupe.match.Mapping;
import dev.troupe.match.internal.search.BranchResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one match. Plain VF2++ finds most at once. If it does not, and the problem is small
 * enough, the search starts again with domains, and a third of the work goes to restarts.
 */
public final class FirstMatchPlan extends SearchPlan<Optional<Mapping>> {
  private long searchSteps;
  private long restartSteps;
  private long attempts;
  private int restartsRunning;
  private boolean gaveUp;
  private int @Nullable [] images;

  FirstMatchPlan(PatternSearchSpec search, JobContext context, long steps) {
    super(search, context, steps);
  }

  /** A pattern as large as its target can only match all of it. */
  public static Plan<Optional<Mapping>> of(
      PatternSearchSpec search, JobContext context, long steps) {
    Graph pattern = search.pattern();
    Graph target = search.target();
    if (pattern.vertexCount() != target.vertexCount()
        || pattern.edgeCount() != target.edgeCount()
        || pattern.selfLoopCount() != target.selfLoopCount()) {
      return new FirstMatchPlan(search, context, steps);
    }
    return new IsomorphismPlan(search.induced(true), context, steps)
        .map(
            answer ->
                answer instanceof Comparison.Isomorphic same
                    ? Optional.of(same.mapping())
                    : Optional.empty());
  }

  @Override
  protected Phase<Optional<Mapping>> phases() {
    return context
        .compute(() -> plainProblem().map(Plain::breakingTwins))
        .then(
            problem ->
                problem.isEmpty()
                    ? Phase.finished(Optional.empty())
                    : findMatch(problem.get()).then(this::verify));
  }

  private Phase<?> findMatch(Plain problem) {
    Published plain = publish(problem.asItIs());
    return searchBriefly(plain)
        .then(() -> gaveUp ? searchToTheEnd(problem, plain) : Phase.finished(plain))
        .onFinish(this::release);
  }

  private Phase<?> searchBriefly(Published plain) {
    return searchForOne(
        plain,
        result -> {
          searchSteps += result.steps();
          if (!endsSearch(result, false)
              && searchSteps >= stepsPerTask / 2
              && !result.exhausted()) {
            gaveUp = true;
            context.stopTasks();
          }
        });
  }

  /**
   * Starts again, with domains if the problem is small enough. It gives the blocks that are still
   * published.
   */
  private Phase<Published> searchToTheEnd(Plain problem, Published plain) {
    return context
        .compute(() -> problem.withDomains(true))
        .then(
            withDomains -> {
              if (withDomains.isEmpty()) {
                return searchForOne(plain, result -> endsSearch(result, false))
                    .map(unused -> plain);
              }
              release(plain);
              return searchWithRestarts(publish(withDomains.get()));
            });
  }

  private Phase<Published> searchWithRestarts(Published blocks) {
    return searchForOne(
            blocks,
            result -> {
              searchSteps += result.steps();
              if (!endsSearch(result, false) && !result.exhausted()) {
                submitRestarts(blocks);
              }
            })
        .map(unused -> blocks);
  }

  private void submitRestarts(Published blocks) {
    while (restartsRunning <= context.workers() / 3 && 2 * restartSteps < searchSteps) {
      restartsRunning++;
      context.submit(
          new RandomRestartTask(blocks.problem(), attempts++, stepsPerTask / 8 + 1),
          result -> {
            restartsRunning--;
            restartSteps += result.steps();
            if (!endsSearch(result, true)) {
              submitRestarts(blocks);
            }
          });
    }
  }

  /** Stops all tasks at a match, or when a task that had the whole tree has exhausted it. */
  private boolean endsSearch(BranchResult result, boolean wholeTree) {
    if (result.count() > 0) {
      images = result.images();
    }
    boolean ends = images != null || (wholeTree && result.exhausted());
    if (ends) {
      context.stopTasks();
    }
    return ends;
  }

  private Phase<Optional<Mapping>> verify() {
    int[] found = images;
    return found == null
        ? Phase.finished(Optional.empty())
        : context.compute(() -> Optional.of(verifier().check(found)));
  }
}
