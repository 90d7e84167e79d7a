package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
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

/** What all pattern and isomorphism jobs share: a search whose tasks split as workers fall idle. */
abstract class SearchPlan<R> extends PhasedPlan<R> {

  final CsrGraph pattern;
  final CsrGraph target;
  final boolean induced;
  final long steps;

  SearchPlan(PatternSearchSpec search, JobContext context, long steps) {
    super(context, search.target());
    pattern = search.pattern();
    target = search.target();
    induced = search.isInduced();
    this.steps = steps;
    context.progress("preparing", 0, 0);
  }

  /** The blocks of a search. It has a targetArcs only if its problem is a {@link Vf2ppProblem}. */
  record Published(
      BlockId<SearchProblem> problem, @Nullable BlockId<BidirectionalGraph> targetArcs) {}

  final Published publish(SearchProblem problem) {
    return new Published(
        context.publish(problem),
        problem instanceof Vf2ppProblem
            ? context.publish(contentKey("targetArcs"), BidirectionalGraph.ofHops(target))
            : null);
  }

  final void retire(Published search) {
    context.release(search.problem());
    if (search.targetArcs() != null) {
      context.release(search.targetArcs());
    }
  }

  /** The first task only opens the root, so that all workers can share its candidates. */
  final void explore(Published search, int matchesPerTask, Consumer<BranchResult> fold) {
    context.progress("searching", 0, 0);
    context.submit(
        new SearchBranchTask(
            search.problem(),
            search.targetArcs(),
            SearchBranch.WHOLE,
            new SearchBudget(1, matchesPerTask),
            new SearchBudget(steps, matchesPerTask)),
        fold);
  }

  /** The best form of a search that visits every match. */
  final SearchProblem prepareExhaustive(Vf2ppProblem query) {
    return ForwardCheckingProblem.of(query, BidirectionalGraph.ofHops(target), false)
        .<SearchProblem>map(bitsets -> bitsets)
        .orElse(query);
  }

  final MatchVerifier checker() {
    return new MatchVerifier(pattern, target, induced);
  }
}
