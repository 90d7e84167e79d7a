package dev.troupe.job;

/**
 * A question about a graph. Jobs are immutable, and may be submitted any number of times. Later
 * versions may add kinds.
 *
 * @param <R> the answer
 */
public sealed interface Job<R>
    permits BreadthFirst,
        ExpectedForce,
        HubLabels,
        Spread,
        Communities,
        GatewayLocalRank,
        Isomorphism,
        PatternSearch.First,
        PatternSearch.Count,
        PatternSearch.Each {}
