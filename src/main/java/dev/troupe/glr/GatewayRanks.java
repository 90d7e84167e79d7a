package dev.troupe.glr;

import dev.troupe.graph.Scores;

/**
 * The Gateway Local Rank of every vertex, and the anchors that it is measured to. The ranking goes
 * by the exact sums of distances. A vertex at distance 0 from all anchors scores infinity.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface GatewayRanks extends Scores {
  /** The communities. */
  Partition partition();

  /** The vertex with the highest betweenness within a community. */
  int core(int community);

  /** The vertex of a community with the most out-neighbours in others. */
  int gateway(int community);

  /** Whether some weight had to be rounded, so that any sum of them fits in 64 bits. */
  boolean isRounded();
}
