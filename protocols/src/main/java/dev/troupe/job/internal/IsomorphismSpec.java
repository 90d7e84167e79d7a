package dev.troupe.job.internal;

import dev.troupe.job.Isomorphism;

/** The one kind of {@link Isomorphism}: an induced search that must cover its target. */
public record IsomorphismSpec(PatternSearchSpec search) implements Isomorphism {}
