package dev.troupe.job;

import dev.troupe.communities.CommunityMethod;
import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.glr.GlrSpec;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Gateway Local Rank (Salavati, Abdollahpouri, Manbari 2019): 1 / (α₁ Σ d(v, core) + α₂ Σ d(v,
 * gateway)), over all communities. An anchor out of reach counts as n hops, or n times the largest
 * weight, for each vertex of its community.
 *
 * <p>Most of the time goes to betweenness: for each community, its vertices times its edges.
 */
public interface GatewayLocalRank extends Job<GatewayRanks> {
  /** The ranks by hops, on Louvain's communities. */
  static GatewayLocalRank of(Graph graph) {
    return new GlrSpec(
        CsrGraph.of(graph),
        Optional.empty(),
        CommunityMethod.LOUVAIN,
        1,
        1,
        OptionalDouble.empty(),
        false,
        1);
  }

  /** The same job on the given communities. */
  GatewayLocalRank partition(Partition value);

  /** The same job on the communities that this method finds. */
  GatewayLocalRank method(CommunityMethod value);

  /** The same job with other weights for the distances to cores, α₁, and to gateways, α₂. */
  GatewayLocalRank alphas(double core, double gateway);

  /**
   * The same job, whose betweenness counts only paths up to this length. That is usually far
   * quicker.
   */
  GatewayLocalRank radius(double length);

  /**
   * The same job with weights as lengths, all above zero, or with hops. The communities ignore
   * them.
   */
  GatewayLocalRank weighted(boolean value);

  /** The same job with another seed for the communities. */
  GatewayLocalRank seed(long value);
}
