package dev.troupe.launch.internal.output;

import dev.troupe.glr.GatewayRanks;

/** Names the role of a vertex in its community, as found by Gateway Local Rank. */
public final class GlrRoles {
  private GlrRoles() {}

  /** Returns "core", "gateway", "both", or an empty string. */
  public static String of(GatewayRanks ranks, int vertex) {
    int community = ranks.partition().community(vertex);
    boolean core = ranks.core(community) == vertex;
    boolean gateway = ranks.gateway(community) == vertex;
    return core && gateway ? "both" : core ? "core" : gateway ? "gateway" : "";
  }
}
