package dev.troupe.job.internal.match;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.iso.PatternSymmetry;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.vf2pp.TargetMatches;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Searches many targets, a window of them at a time. Workers take batches, and list or count the
 * matches of each target within a small budget. If several exceed it, those are shared out again
 * with a larger one. A target that exceeds that too gets a search of its own, on all workers, when
 * its turn comes.
 */
public final class CollectionPlan extends PhasedPlan<Integer> {
  private record Prepared(CsrGraph pattern, Vf2ppProblem problem, BigInteger symmetries) {}

  private static final int TARGETS_PER_WINDOW = 8192;
  private static final int SAMPLED_TARGETS = 100;
  private static final int MOST_IMAGES_PER_TARGET = 1 << 11;

  /**
   * A second attempt takes up to this many targets, each with a budget that is this many times the
   * first.
   */
  private static final int TARGETS_PER_SECOND_ATTEMPT = 64;

  private static final int SECOND_BUDGET = 32;

  /** Fewer unfinished targets than this get searches of their own at once. */
  private static final int LEAST_FOR_SECOND_ATTEMPT = 4;

  /** A vertex or an edge of a small target costs about this many steps in all. */
  private static final int STEPS_PER_ELEMENT = 512;

  private final CollectionSearchSpec search;
  private final CollectionAnswers answers;
  private final long steps;

  /**
   * The targets of the window that have a match or are unfinished, and have not been answered yet.
   */
  private final NavigableMap<Integer, TargetMatches> found = new TreeMap<>();

  /** The unfinished targets below this one have had their second attempt. */
  private int secondAttemptEnd;

  private int windowEnd;
  private int matched;

  public CollectionPlan(CollectionSearchSpec.Question question, JobContext context, long steps) {
    super(context);
    search = question.search();
    answers = CollectionAnswers.of(question);
    this.steps = steps;
  }

  /** The most that the listed matches of one window take, in a search of this many targets. */
  static double mostListedBytes(int targets) {
    return (double) Integer.BYTES
        * MOST_IMAGES_PER_TARGET
        * (Math.min(targets, TARGETS_PER_WINDOW)
            + SECOND_BUDGET * Math.min(targets, TARGETS_PER_SECOND_ATTEMPT));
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
                      () -> !found.isEmpty() || windowEnd < search.pairs().size(),
                      () ->
                          found.isEmpty()
                              ? searchWindow(prepared, block)
                              : answerInOrder(prepared, block))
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
        answers.findsPlaces()
            ? problem.breaking(PatternSymmetry.of(coloured, problem.order().vertices()))
            : problem;
    return new Prepared(pattern, chosen, chosen.symmetry().symmetries());
  }

  private Phase<?> searchWindow(Prepared prepared, BlockId<Vf2ppProblem> block) {
    int start = windowEnd;
    windowEnd += Math.min(TARGETS_PER_WINDOW, search.pairs().size() - start);
    context.progress("searching", start, search.pairs().size());
    return searchBriefly(prepared, block, IntStream.range(start, windowEnd).toArray(), 1);
  }

  /** Shares some targets out in batches, with so many times the small budget for each target. */
  private Phase<?> searchBriefly(
      Prepared prepared, BlockId<Vf2ppProblem> block, int[] targets, int times) {
    int mostListed = 1 + times * MOST_IMAGES_PER_TARGET / (1 + prepared.problem().pattern().size());
    SearchBudget budget = answers.budget(1 + times * steps / 4, mostListed);
    for (Batches.Batch batch :
        Batches.even(
            targets.length, i -> times * cost(search.pairs().get(targets[i]).target()), steps)) {
      int[] some = Arrays.copyOfRange(targets, batch.from(), batch.to());
      context.submit(
          LocalTask.of(
              Task.UNBOUNDED,
              workspace ->
                  IntStream.of(some)
                      .mapToObj(
                          target -> colour(search.pairs().get(target).target(), prepared.pattern()))
                      .toList()),
          coloured ->
              context.submit(
                  new SmallTargetsTask(block, coloured, answers.wanted(), budget),
                  results -> takeIn(prepared, some, results)));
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
  private void takeIn(Prepared prepared, int[] targets, List<TargetMatches> results) {
    IntStream.of(targets).forEach(found::remove);
    results.forEach(matches -> found.put(targets[matches.target()], matches));
    for (int target : targets) {
      PatternSearchSpec pair = search.pairs().get(target);
      if (pair.pattern().hasEdgeLabels() != prepared.pattern().hasEdgeLabels()
          && pair.target().edgeCount() + pair.target().selfLoopCount() > 0) {
        found.put(target, TargetMatches.unfinished(target));
      }
    }
  }

  /** Delivers the answers up to the first unfinished target, and goes on with that one. */
  private Phase<?> answerInOrder(Prepared prepared, BlockId<Vf2ppProblem> block) {
    List<Map.Entry<Integer, TargetMatches>> finished = new ArrayList<>();
    while (!found.isEmpty() && found.firstEntry().getValue().count() != TargetMatches.UNFINISHED) {
      finished.add(found.pollFirstEntry());
    }
    matched += finished.size();
    context.deliver(
        finished.stream()
            .flatMap(
                one ->
                    answers.fromShortSearch(
                        one.getKey(),
                        search.in(one.getKey()),
                        one.getValue(),
                        prepared.symmetries())),
        Runnable::run);
    if (found.isEmpty()) {
      return Phase.nothing();
    }

    int target = found.firstKey();
    int[] unfinished = target < secondAttemptEnd ? new int[0] : nextUnfinished();
    if (unfinished.length >= LEAST_FOR_SECOND_ATTEMPT) {
      secondAttemptEnd = unfinished[unfinished.length - 1] + 1;
      return searchBriefly(prepared, block, unfinished, SECOND_BUDGET);
    }
    found.remove(target);
    return answers
        .bySearch(target, search.in(target), context, steps)
        .onFinish(hasMatch -> matched += hasMatch ? 1 : 0);
  }

  private int[] nextUnfinished() {
    return found.entrySet().stream()
        .filter(one -> one.getValue().count() == TargetMatches.UNFINISHED)
        .limit(TARGETS_PER_SECOND_ATTEMPT)
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }
}
