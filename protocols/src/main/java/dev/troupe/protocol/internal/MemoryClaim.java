package dev.troupe.protocol.internal;

import java.util.List;

/**
 * What one job needs in one JVM.
 *
 * @param bytes its working memory
 * @param graphs the graphs that it reads, which other jobs may read too
 * @param hasSink whether it takes a thread for its submitter's code
 */
public record MemoryClaim(long bytes, List<HeldGraph> graphs, boolean hasSink) {
  /** A graph in memory. Graphs with equal keys are one. */
  public record HeldGraph(Object key, long bytes) {}
}
