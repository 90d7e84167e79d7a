package dev.troupe.job.internal.glr;

import dev.troupe.communities.CommunityMethod;
import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.Partition;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The implementation of {@link GatewayLocalRank}.
 *
 * @param partition empty if the communities are to be found by the method
 */
public record GlrSpec(
    CsrGraph graph,
    Optional<ArrayPartition> partition,
    CommunityMethod method,
    double coreAlpha,
    double gatewayAlpha,
    OptionalDouble radius,
    boolean isWeighted,
    long seed)
    implements GatewayLocalRank, PlannedJob<GatewayRanks> {
  @Override
  public GatewayLocalRank partition(Partition value) {
    InputChecks.require(
        value instanceof ArrayPartition,
        "only Troupe implements Partition; make one with its static methods");
    InputChecks.require(
        value.vertexCount() == graph.vertexCount(), "the partition is of another graph");
    return new GlrSpec(
        graph,
        Optional.of((ArrayPartition) value),
        method,
        coreAlpha,
        gatewayAlpha,
        radius,
        isWeighted,
        seed);
  }

  @Override
  public GatewayLocalRank alphas(double core, double gateway) {
    InputChecks.require(
        DoubleStream.of(core, gateway)
            .allMatch(alpha -> alpha == 0 || (alpha >= 1e-100 && alpha <= 1e100)),
        "each alpha must be 0, or from 1e-100 to 1e100");
    return new GlrSpec(graph, partition, method, core, gateway, radius, isWeighted, seed);
  }

  @Override
  public GatewayLocalRank radius(double length) {
    InputChecks.require(length > 0 && Double.isFinite(length), "the radius must be above 0");
    return new GlrSpec(
        graph,
        partition,
        method,
        coreAlpha,
        gatewayAlpha,
        OptionalDouble.of(length),
        isWeighted,
        seed);
  }

  @Override
  public GatewayLocalRank weighted(boolean value) {
    return new GlrSpec(graph, partition, method, coreAlpha, gatewayAlpha, radius, value, seed);
  }

  @Override
  public GatewayLocalRank seed(long value) {
    return new GlrSpec(
        graph, partition, method, coreAlpha, gatewayAlpha, radius, isWeighted, value);
  }

  @Override
  public GatewayLocalRank method(CommunityMethod value) {
    return new GlrSpec(
        graph, Optional.empty(), value, coreAlpha, gatewayAlpha, radius, isWeighted, seed);
  }

  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 128, 72).andPerWorker(72, 12);
  }

  @Override
  public Plan<GatewayRanks> plan(JobContext context, TaskSizes sizes) {
    return new GlrPlan(this, context, sizes);
  }
}
