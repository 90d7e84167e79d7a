package dev.troupe.job;

import java.time.Duration;
import java.util.List;

/**
 * What a run cost.
 *
 * @param elapsed the time from submission to result
 * @param phases that time by phase, in order
 * @param workers what each worker did
 * @param retriedTasks the tasks that were handed out again, after a failure or the loss of a node
 * @param networkBytes the bytes to and from the nodes, without Akka's framing and gossip
 * @param networkMessages the messages that carried or acknowledged them
 */
public record JobStats(
    Duration elapsed,
    List<Phase> phases,
    List<Worker> workers,
    long retriedTasks,
    long networkBytes,
    long networkMessages) {
  /**
   * One phase of a job.
   *
   * @param name as in {@link Progress#phase}
   * @param time how long it lasted
   */
  public record Phase(String name, Duration time) {}

  /**
   * One worker's part in a job.
   *
   * @param node its node's address, or "local"
   * @param tasks the tasks whose results were used
   * @param busy the time that it spent on them
   */
  public record Worker(String node, long tasks, Duration busy) {}

  /** Copies the lists. */
  public JobStats {
    phases = List.copyOf(phases);
    workers = List.copyOf(workers);
  }
}
