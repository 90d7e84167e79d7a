package dev.troupe.job.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.Spread;
import dev.troupe.spread.internal.Transmission;
import java.util.OptionalDouble;

/**
 * The implementation of {@link Spread}.
 *
 * @param chosenBeta empty for the default, which depends on the graph
 */
public record SpreadSpec(
    CsrGraph graph,
    SeedVertices seeds,
    int[] immuneVertices,
    OptionalDouble chosenBeta,
    boolean isWeighted,
    int runs,
    long seed)
    implements Spread {
  @Override
  public Spread only(int... vertices) {
    return new SpreadSpec(
        graph,
        SeedVertices.of(graph, vertices),
        immuneVertices,
        chosenBeta,
        isWeighted,
        runs,
        seed);
  }

  @Override
  public Spread immune(int... vertices) {
    return new SpreadSpec(
        graph,
        seeds,
        SeedVertices.checkedCopy(graph, vertices),
        chosenBeta,
        isWeighted,
        runs,
        seed);
  }

  @Override
  public Spread beta(double probability) {
    InputChecks.require(probability >= 0 && probability <= 1, "beta must be from 0 to 1");
    return new SpreadSpec(
        graph, seeds, immuneVertices, OptionalDouble.of(probability), isWeighted, runs, seed);
  }

  @Override
  public double beta() {
    return transmission().beta();
  }

  @Override
  public Spread weighted(boolean value) {
    return new SpreadSpec(graph, seeds, immuneVertices, chosenBeta, value, runs, seed);
  }

  @Override
  public Spread runs(int count) {
    InputChecks.require(count >= 1, "the runs must be 1 or more");
    return new SpreadSpec(graph, seeds, immuneVertices, chosenBeta, isWeighted, count, seed);
  }

  @Override
  public Spread seed(long value) {
    return new SpreadSpec(graph, seeds, immuneVertices, chosenBeta, isWeighted, runs, value);
  }

  /** The arcs, with their weights only if those play a part. */
  public Adjacency arcs() {
    return isWeighted ? graph.out() : graph.out().unweighted();
  }

  public Transmission transmission() {
    return chosenBeta.isPresent()
        ? Transmission.of(chosenBeta.getAsDouble())
        : Transmission.aboveThreshold(arcs());
  }
}
