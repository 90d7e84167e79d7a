package dev.troupe.job.internal.plan;

/**
 * How much work is worth a task of its own. Tests choose tiny sizes, so that small graphs are split
 * as large ones are.
 *
 * @param searchSteps the steps after which a pattern search hands back the rest of its branch
 * @param sequentialLevelEdges the arcs below which a BFS level ends sooner than a second worker
 *     wakes
 * @param leastForceCost the least cost of a batch of Expected Force
 * @param leastBetweennessCost the least cost of a batch of betweenness. Each batch's sums are
 *     rounded, so only runs that agree in this size agree in their last bits
 * @param leastRangeSteps the least work in a range of a partitioned graph. A vertex program's sums
 *     are added by range, so this size too decides their last bits
 */
public record TaskSizes(
    long searchSteps,
    long sequentialLevelEdges,
    long leastForceCost,
    long leastBetweennessCost,
    long leastRangeSteps) {
  /** Tasks that take from under a millisecond to some tens of milliseconds. */
  public static final TaskSizes STANDARD =
      new TaskSizes(1 << 23, 1 << 15, 1 << 20, 1 << 23, 1 << 16);

  /** Roughly what one worker does in a minute, in steps of about one arc. */
  static final long STEPS_PER_MINUTE = 30_000_000_000L;
}
