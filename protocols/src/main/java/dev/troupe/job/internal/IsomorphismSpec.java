package dev.troupe.job.internal;

import dev.troupe.job.Isomorphism;

/**
 * The implementation of {@link Isomorphism}: a search for an induced match that covers the whole
 * target graph.
 */
public record IsomorphismSpec(PatternSearchSpec search) implements Isomorphism {}
