package dev.troupe.job;

import dev.troupe.graph.BadInputException;

/**
 * A question about a graph. Jobs are immutable, and may be submitted any number of times. A method
 * that takes a setting returns a changed copy, and throws {@link BadInputException} if the value is
 * out of range.
 *
 * <p>Only Troupe implements this interface and those that extend it, and they may gain methods.
 *
 * @param <R> the answer
 */
@SuppressWarnings("UnusedTypeParameter") // It types the answer to a submission.
public interface Job<R> {}
