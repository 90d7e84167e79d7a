package dev.troupe.actors.internal.cluster;

import java.time.Duration;

/**
 * How long each end of a link waits for a frame from the other before it gives up, in ticks of its
 * {@link ReliableChannel}. Timer ticks do not accumulate while a process is paused, so a process
 * that resumes does not mistake its own pause for a failure of the other end.
 *
 * @param nodeTicks after this many ticks without a frame, a client reassigns the node's tasks
 * @param clientTicks after this many ticks without a frame, a node drops the client's work
 */
public record LinkTimeouts(int nodeTicks, int clientTicks) {
  /** What Akka's failure detector adds to the acceptable pause before it suspects a member. */
  private static final Duration DETECTION_DELAY = Duration.ofSeconds(2);

  public static LinkTimeouts of(ClusterConfig clusterConfig) {
    Duration node =
        clusterConfig
            .config()
            .getDuration("akka.cluster.failure-detector.acceptable-heartbeat-pause")
            .plus(DETECTION_DELAY);
    return new LinkTimeouts(ticks(node), ticks(node.plus(clusterConfig.duration("down-after"))));
  }

  private static int ticks(Duration time) {
    return (int) Math.min(Integer.MAX_VALUE, time.dividedBy(ReliableChannel.TICK));
  }
}
