package dev.troupe.job;

import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.internal.Checks;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Gateway Local Rank (Salavati, Abdollahpouri, Manbari 2019): 1 / (α₁ Σ d(v, core) + α₂ Σ d(v,
 * gateway)), over all communities. An anchor out of reach counts as n hops, or n times the largest
 * weight, for each vertex of its community.
 *
 * <p>Most of the time goes to betweenness: for each community, its vertices times its edges.
 */
public final class GatewayLocalRank implements Job<GatewayRanks> {
  private final Graph graph;
  private @Nullable Partition partition;
  private double coreAlpha = 1;
  private double gatewayAlpha = 1;
  private OptionalDouble radius = OptionalDouble.empty();
  private boolean weighted;
  private long seed = 1;

  private GatewayLocalRank(Graph graph) {
    this.graph = graph;
  }

  /** The ranks by hops, on Louvain's communities. */
  public static GatewayLocalRank of(Graph graph) {
    return new GatewayLocalRank(graph);
  }

  /** The graph to rank. */
  public Graph graph() {
    return graph;
  }

  /** The same job on the given communities. */
  public GatewayLocalRank partition(Partition value) {
    Checks.require(value.vertexCount() == graph.vertexCount(), "the partition is of another graph");
    return with(copy -> copy.partition = value);
  }

  /** The communities, if they are not left to Louvain. */
  public Optional<Partition> partition() {
    return Optional.ofNullable(partition);
  }

  /** The same job with other weights for the distances to cores, α₁, and to gateways, α₂. */
  public GatewayLocalRank alphas(double core, double gateway) {
    Checks.require(
        DoubleStream.of(core, gateway)
            .allMatch(alpha -> alpha == 0 || (alpha >= 1e-100 && alpha <= 1e100)),
        "each alpha must be 0, or from 1e-100 to 1e100");
    return with(
        copy -> {
          copy.coreAlpha = core;
          copy.gatewayAlpha = gateway;
        });
  }

  /** α₁. */
  public double coreAlpha() {
    return coreAlpha;
  }

  /** α₂. */
  public double gatewayAlpha() {
    return gatewayAlpha;
  }

  /** The same job, whose betweenness counts only paths up to this length. That is far quicker. */
  public GatewayLocalRank radius(double length) {
    Checks.require(length > 0 && Double.isFinite(length), "the radius must be above 0");
    return with(copy -> copy.radius = OptionalDouble.of(length));
  }

  /** The longest path that betweenness counts, if there is a limit. */
  public OptionalDouble radius() {
    return radius;
  }

  /** The same job with weights as lengths, all above zero, or with hops. Louvain ignores them. */
  public GatewayLocalRank weighted(boolean value) {
    return with(copy -> copy.weighted = value);
  }

  /** Whether weights are lengths. */
  public boolean isWeighted() {
    return weighted;
  }

  /** The same job with another seed for Louvain. */
  public GatewayLocalRank seed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** Louvain's seed. */
  public long seed() {
    return seed;
  }

  private GatewayLocalRank with(Consumer<GatewayLocalRank> change) {
    GatewayLocalRank copy = new GatewayLocalRank(graph);
    copy.partition = partition;
    copy.coreAlpha = coreAlpha;
    copy.gatewayAlpha = gatewayAlpha;
    copy.radius = radius;
    copy.weighted = weighted;
    copy.seed = seed;
    change.accept(copy);
    return copy;
  }
}
