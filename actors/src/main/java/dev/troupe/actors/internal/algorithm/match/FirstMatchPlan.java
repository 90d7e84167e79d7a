package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Plan;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.Comparison;
import dev.troupe.match.Mapping;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.protocol.internal.task.match.RandomRestartTask;
import java.util.Optional;

/**
 * Looks for one match. Plain VF2++ finds most at once. If it does not, and the problem is small
 * enough, the search starts again with domains, and a third of the work goes to restarts.
 */
public final class FirstMatchPlan extends SearchPlan<Optional<Mapping>> {
  private long searched;
  private long probed;
  private long attempts;
  private int probesOut;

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
  public void begin() {
    compute(
        () -> Vf2ppProblem.of(pattern, target, induced, false),
        query -> query.ifPresentOrElse(this::searchPlainly, () -> finish(Optional.empty())));
  }

  private void searchPlainly(Vf2ppProblem query) {
    then(() -> finish(Optional.empty()));
    Published plain = publish(query);
    explore(
        plain,
        1,
        finds -> {
          searched += finds.steps();
          if (!concludes(plain, finds, false) && searched >= steps / 2 && !finds.exhausted()) {
            context.stopTasks();
            compute(
                () -> ForwardCheckingProblem.of(query, BidirectionalGraph.ofHops(target), true),
                bitsets -> searchHard(plain, bitsets));
          }
        });
  }

  private void searchHard(Published plain, Optional<ForwardCheckingProblem> bitsets) {
    then(() -> finish(Optional.empty()));
    if (bitsets.isEmpty()) {
      explore(plain, 1, finds -> concludes(plain, finds, false));
      return;
    }
    retire(plain);
    Published search = publish(bitsets.get());
    explore(
        search,
        1,
        finds -> {
          searched += finds.steps();
          if (!concludes(search, finds, false) && !finds.exhausted()) {
            probe(search);
          }
        });
  }

  private void probe(Published search) {
    while (probesOut <= context.workers() / 3 && 2 * probed < searched) {
      probesOut++;
      context.submit(
          new RandomRestartTask(search.problem(), attempts++, steps / 8 + 1),
          finds -> {
            probesOut--;
            probed += finds.steps();
            if (!concludes(search, finds, true)) {
              probe(search);
            }
          });
    }
  }

  /** Ends the search at a match, or when a task that had the whole tree has exhausted it. */
  private boolean concludes(Published search, BranchResult finds, boolean wholeTree) {
    boolean over = finds.count() > 0 || (wholeTree && finds.exhausted());
    if (over) {
      context.stopTasks();
      retire(search);
      compute(
          () ->
              finds.count() > 0
                  ? Optional.of(checker().check(finds.images()))
                  : Optional.<Mapping>empty(),
          this::finish);
    }
    return over;
  }
}
