package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.internal.MatchVerifier;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.match.SearchBranchTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What all pattern and isomorphism jobs share. The coordinator hands the root's candidates to the
 * workers, and splits their branches further whenever one is idle.
 */
abstract class SearchPlan<R> extends PhasedPlan<R> {
  /** The blocks of a search. Only a {@link Vf2ppProblem} needs the target's arcs beside it. */
  record Published(
      BlockId<SearchProblem> problem, @Nullable BlockId<BidirectionalGraph> targetArcs) {}

  final CsrGraph pattern;
  final CsrGraph target;
  final boolean induced;

  /** The steps after which a task hands back the rest of its branch. */
  final long stepsPerTask;

  SearchPlan(PatternSearchSpec search, JobContext context, long stepsPerTask) {
    super(context, search.target()::fingerprint);
    pattern = search.pattern();
    target = search.target();
    induced = search.isInduced();
    this.stepsPerTask = stepsPerTask;
    context.progress("preparing", 0, 0);
  }

  final Published publish(SearchProblem problem) {
    return new Published(
        context.publish(problem),
        problem instanceof Vf2ppProblem
            ? context.publish(contentKey("target"), BidirectionalGraph.ofHops(target))
            : null);
  }

  final void release(Published search) {
    context.release(search.problem());
    if (search.targetArcs() != null) {
      context.release(search.targetArcs());
    }
  }

  /**
   * Searches the whole tree, or until {@code onResult} stops the tasks. The first task only lists
   * the root's candidates, so that all workers can share them.
   */
  final Phase<?> search(Published search, int matchesPerTask, Consumer<BranchResult> onResult) {
    context.progress("searching", 0, 0);
    context.submit(
        new SearchBranchTask(
            search.problem(),
            search.targetArcs(),
            SearchBranch.WHOLE,
            new SearchBudget(1, matchesPerTask),
            new SearchBudget(stepsPerTask, matchesPerTask)),
        onResult);
    return Phase.afterTasks();
  }

  /** The quickest form of a search that visits every match. */
  final SearchProblem forExhaustiveSearch(Vf2ppProblem plain) {
    return ForwardCheckingProblem.of(plain, BidirectionalGraph.ofHops(target), false)
        .<SearchProblem>map(withDomains -> withDomains)
        .orElse(plain);
  }

  final MatchVerifier verifier() {
    return new MatchVerifier(pattern, target, induced);
  }
}
