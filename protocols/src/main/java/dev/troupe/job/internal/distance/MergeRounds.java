package dev.troupe.job.internal.distance;

import dev.troupe.distance.internal.contraction.Hierarchy;
import dev.troupe.distance.internal.contraction.LabelMerger;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;

/**
 * Labels the vertices below a hierarchy's top on all local workers, one round of the contraction
 * after another.
 */
final class MergeRounds {
  private static final int RANKS_PER_TASK = 2048;

  private final JobContext context;
  private final Hierarchy hierarchy;
  private final GrowingLabels labels;
  private int round;
  private long greatestDistance;

  private MergeRounds(JobContext context, Hierarchy hierarchy, GrowingLabels labels) {
    this.context = context;
    this.hierarchy = hierarchy;
    this.labels = labels;
  }

  /** Gives the labels of all vertices, by rank. */
  static Phase<GrowingLabels> labelBelow(
      JobContext context, Hierarchy hierarchy, GrowingLabels top) {
    return context
        .compute(() -> top.extendedTo(hierarchy.rank().length))
        .then(labels -> new MergeRounds(context, hierarchy, labels).phases());
  }

  private Phase<GrowingLabels> phases() {
    return Phase.repeatWhile(
            () -> round + 1 < hierarchy.roundStarts().length,
            () -> mergeRound().then(this::endRound))
        .map(unused -> labels);
  }

  private Phase<?> mergeRound() {
    int end = hierarchy.roundStarts()[round + 1];
    context.progress("merging labels", hierarchy.roundStarts()[round], hierarchy.rank().length);
    for (int rank = hierarchy.roundStarts()[round];
        rank < end;
        rank += Math.min(RANKS_PER_TASK, end - rank)) {
      int from = rank;
      int to = from + Math.min(RANKS_PER_TASK, end - from);
      LocalTask<Long> task =
          workspace ->
              workspace
                  .scratch(LabelMerger.class, () -> new LabelMerger(hierarchy, labels))
                  .label(from, to);
      context.submit(task, greatest -> greatestDistance = Math.max(greatestDistance, greatest));
    }
    return Phase.afterTasks();
  }

  /** If a distance did not fit, the labels are widened and the round is run again. */
  private Phase<Boolean> endRound() {
    long distance = greatestDistance;
    if (labels.fits(distance)) {
      round++;
      return Phase.finished(true);
    }
    return context.run(LocalTask.withoutResult(Task.UNBOUNDED, () -> labels.widenFor(distance)));
  }
}
