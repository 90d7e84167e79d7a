package dev.troupe.job.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.MotifCensus;

/** The implementation of {@link MotifCensus}. */
public record MotifCensusSpec(CsrGraph graph, int size) implements MotifCensus {}
