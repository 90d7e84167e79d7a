package dev.troupe;

import dev.troupe.job.Progress;
import java.time.Duration;
import java.util.OptionalDouble;

/**
 * One job that is running on a cluster, as its client described it within the last second.
 *
 * @param job its id, for {@link Node#cancel}
 * @param kind what it computes, in words that may change from version to version
 * @param client the address of its client
 * @param phase what it is doing, as in {@link Progress}
 * @param progress the share of that phase that is done, from 0 to 1, if that is known
 * @param elapsed the time since it was submitted
 */
public record JobStatus(
    String job,
    String kind,
    String client,
    String phase,
    OptionalDouble progress,
    Duration elapsed) {}
