package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.Batches;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.actors.internal.task.CoroutineTask;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.job.internal.CollectionSearchSpec;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.MatchVerifier;
import dev.troupe.match.internal.iso.PatternSymmetry;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.vf2pp.TargetMatches;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.match.SmallTargetsTask;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Searches many targets, a window of them at a time. Workers take batches, and list the matches of
 * each target within a small budget. A target that exceeds it gets a search of its own, on all
 * workers, when its turn comes.
 */
public final class CollectionPlan extends PhasedPlan<Integer> {
  private record Prepared(CsrGraph pattern, Vf2ppProblem problem, BigInteger symmetries) {}

  /** The matches of one target, from {@code start} on in {@code images}. */
  private record Listed(int target, int count, int[] images, int start) {}

  private static final int TARGETS_PER_WINDOW = 8192;
  private static final int SAMPLED_TARGETS = 100;
  private static final int MOST_IMAGES_PER_TARGET = 1 << 11;

  /** A vertex or an edge of a small target costs about this many steps in all. */
  private static final int STEPS_PER_ELEMENT = 512;

  private final CollectionSearchSpec search;
  private final CollectionAnswers answers;
  private final long steps;
  private final NavigableMap<Integer, Listed> listed = new TreeMap<>();
  private int windowEnd;
  private int matched;

  public CollectionPlan(CollectionSearchSpec.Question question, JobContext context, long steps) {
    super(context);
    search = question.search();
    answers = CollectionAnswers.of(question);
    this.steps = steps;
  }

  @Override
  protected Phase<Integer> phases() {
    if (search.pairs().isEmpty()) {
      return Phase.finished(0);
    }
    context.progress("preparing", 0, 0);
    return context
        .compute(this::prepare)
        .then(
            prepared -> {
              BlockId<Vf2ppProblem> block = context.publish(prepared.problem());
              return Phase.repeatWhile(
                      () -> !listed.isEmpty() || windowEnd < search.pairs().size(),
                      () ->
                          listed.isEmpty() ? listWindow(prepared, block) : answerInOrder(prepared))
                  .onFinish(unused -> context.release(block));
            })
        .map(unused -> matched);
  }

  private Prepared prepare() {
    CsrGraph pattern =
        search.pairs().stream()
            .map(PatternSearchSpec::pattern)
            .filter(CsrGraph::hasEdgeLabels)
            .findFirst()
            .orElse(search.pairs().get(0).pattern());
    ColouredGraph coloured = ColouredGraph.of(pattern, pattern);
    Vf2ppProblem problem =
        Vf2ppProblem.forTargetsLike(
            coloured,
            search.pairs().stream()
                .limit(SAMPLED_TARGETS)
                .map(pair -> ColouredGraph.of(pair.target(), pattern))
                .toList(),
            search.isInduced());
    Vf2ppProblem chosen =
        answers.listsPlaces()
            ? problem.breaking(PatternSymmetry.of(coloured, problem.order().vertices()))
            : problem;
    return new Prepared(pattern, chosen, chosen.symmetry().symmetries());
  }

  private Phase<?> listWindow(Prepared prepared, BlockId<Vf2ppProblem> block) {
    int start = windowEnd;
    windowEnd += Math.min(TARGETS_PER_WINDOW, search.pairs().size() - start);
    context.progress("searching", start, search.pairs().size());
    int size = prepared.problem().pattern().size();
    SearchBudget budget = new SearchBudget(1 + steps / 4, 1 + MOST_IMAGES_PER_TARGET / (1 + size));
    for (Batches.Batch batch :
        Batches.even(windowEnd - start, i -> cost(search.pairs().get(start + i).target()), steps)) {
      List<PatternSearchSpec> pairs =
          search.pairs().subList(start + batch.from(), start + batch.to());
      context.submit(
          new CoroutineTask<>(
              () -> pairs.stream().map(pair -> colour(pair.target(), prepared.pattern())).toList()),
          targets ->
              context.submit(
                  new SmallTargetsTask(block, targets, answers.wanted(), budget),
                  found -> takeIn(prepared, start + batch.from(), found)));
    }
    return Phase.afterTasks();
  }

  private static long cost(CsrGraph target) {
    return STEPS_PER_ELEMENT * (1 + target.vertexCount() + target.edgeCount());
  }

  private static ColouredGraph colour(CsrGraph target, CsrGraph pattern) {
    Coroutine.checkpoint(STEPS_PER_ELEMENT);
    return ColouredGraph.of(target, pattern);
  }

  /**
   * A target that ignores the pattern's edge labels was searched for the wrong pattern, so it
   * counts as unfinished.
   */
  private void takeIn(Prepared prepared, int firstTarget, TargetMatches found) {
    for (int i = 0, start = 0; i < found.counts().length; i++) {
      PatternSearchSpec pair = search.pairs().get(firstTarget + i);
      boolean ignoresLabels =
          pair.pattern().hasEdgeLabels() != prepared.pattern().hasEdgeLabels()
              && pair.target().edgeCount() + pair.target().selfLoopCount() > 0;
      int count = ignoresLabels ? TargetMatches.UNFINISHED : found.counts()[i];
      if (count != 0) {
        listed.put(firstTarget + i, new Listed(firstTarget + i, count, found.images(), start));
      }
      start += Math.max(0, found.counts()[i]) * prepared.problem().pattern().size();
    }
  }

  /** Delivers the answers up to the first unfinished target, and searches that one. */
  private Phase<?> answerInOrder(Prepared prepared) {
    List<Listed> finished =
        listed.values().stream().takeWhile(one -> one.count() != TargetMatches.UNFINISHED).toList();
    finished.forEach(one -> listed.remove(one.target()));
    matched += finished.size();
    context.deliver(finished.stream(), one -> answer(prepared, one));
    if (listed.isEmpty()) {
      return Phase.nothing();
    }
    int target = listed.pollFirstEntry().getKey();
    return answers
        .bySearch(target, search.in(target), context, steps)
        .onFinish(found -> matched += found ? 1 : 0);
  }

  private void answer(Prepared prepared, Listed one) {
    PatternSearchSpec pair = search.in(one.target());
    MatchVerifier verifier = new MatchVerifier(pair.pattern(), pair.target(), pair.isInduced());
    int size = prepared.problem().pattern().size();
    answers.fromList(
        one.target(),
        pair,
        IntStream.range(0, one.count())
            .map(i -> one.start() + i * size)
            .mapToObj(at -> verifier.check(Arrays.copyOfRange(one.images(), at, at + size)))
            .toList(),
        prepared.symmetries());
  }
}
