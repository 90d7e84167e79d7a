package dev.troupe.actors.internal.plan;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.SearchSpec;
import dev.troupe.match.internal.BitsetProblem;
import dev.troupe.match.internal.Branch;
import dev.troupe.match.internal.Finds;
import dev.troupe.match.internal.Host;
import dev.troupe.match.internal.MatchChecker;
import dev.troupe.match.internal.Problem;
import dev.troupe.match.internal.Query;
import dev.troupe.match.internal.Quota;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.Explore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What all pattern and isomorphism jobs share: a search whose tasks split as workers fall idle. */
abstract class SearchRounds<R> extends Rounds<R> {

  final CsrGraph pattern;
  final CsrGraph target;
  final boolean induced;
  final long steps;

  SearchRounds(SearchSpec search, Agenda agenda, long steps) {
    super(agenda, search.target());
    pattern = search.pattern();
    target = search.target();
    induced = search.isInduced();
    this.steps = steps;
    agenda.progress("preparing", 0, 0);
  }

  /** The blocks of a search. It has a host only if its problem is a {@link Query}. */
  record Published(BlockId<Problem> problem, @Nullable BlockId<Host> host) {}

  final Published publish(Problem problem) {
    return new Published(
        agenda.publish(problem),
        problem instanceof Query ? agenda.publish(contentKey("host"), Host.of(target)) : null);
  }

  final void retire(Published search) {
    agenda.retire(search.problem());
    if (search.host() != null) {
      agenda.retire(search.host());
    }
  }

  /** The first task only opens the root, so that all workers can share its candidates. */
  final void explore(Published search, int matchesPerTask, Consumer<Finds> fold) {
    agenda.progress("searching", 0, 0);
    agenda.issue(
        new Explore(
            search.problem(),
            search.host(),
            Branch.WHOLE,
            new Quota(1, matchesPerTask),
            new Quota(steps, matchesPerTask)),
        fold);
  }

  /** The best form of a search that visits every match. */
  final Problem prepareExhaustive(Query query) {
    return BitsetProblem.of(query, Host.of(target), false)
        .<Problem>map(bitsets -> bitsets)
        .orElse(query);
  }

  final MatchChecker checker() {
    return new MatchChecker(pattern, target, induced);
  }
}
