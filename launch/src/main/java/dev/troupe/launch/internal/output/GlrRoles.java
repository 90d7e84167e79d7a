package dev.troupe.launch.internal.output;

import dev.troupe.glr.GatewayRanks;

/** What a vertex is to its community. */
public final class GlrRoles {
  private GlrRoles() {}

  /** "core", "gateway", "both" or nothing. */
  public static String of(GatewayRanks ranks, int vertex) {
    int community = ranks.partition().community(vertex);
    boolean core = ranks.core(community) == vertex;
    boolean gateway = ranks.gateway(community) == vertex;
    return core && gateway ? "both" : core ? "core" : gateway ? "gateway" : "";
  }
}
