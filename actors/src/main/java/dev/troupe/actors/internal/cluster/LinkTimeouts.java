package dev.troupe.actors.internal.cluster;

import java.time.Duration;

/**
 * How long each end of a link lets the other stay silent, in ticks of its {@link ReliableChannel}.
 * Ticks do not pile up while a process is paused, so one that wakes does not blame the others for
 * its pause.
 *
 * @param nodeTicks after this many, a client hands the node's tasks to others
 * @param clientTicks after this many, a node drops the client's work
 */
public record LinkTimeouts(int nodeTicks, int clientTicks) {
  /** What Akka's failure detector adds to the acceptable pause before it suspects a member. */
  private static final Duration DETECTION = Duration.ofSeconds(2);

  public static LinkTimeouts of(ClusterConfig setup) {
    Duration node =
        setup
            .config()
            .getDuration("akka.cluster.failure-detector.acceptable-heartbeat-pause")
            .plus(DETECTION);
    return new LinkTimeouts(ticks(node), ticks(node.plus(setup.duration("down-after"))));
  }

  private static int ticks(Duration time) {
    return (int) Math.min(Integer.MAX_VALUE, time.dividedBy(ReliableChannel.TICK));
  }
}
