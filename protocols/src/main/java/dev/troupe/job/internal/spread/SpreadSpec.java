package dev.troupe.job.internal.spread;

import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.job.Job;
import dev.troupe.job.SetChoice;
import dev.troupe.job.Spread;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.spread.Outbreaks;
import dev.troupe.spread.Risks;
import dev.troupe.spread.internal.Epidemic;
import dev.troupe.spread.internal.Transmission;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The implementation of {@link Spread}.
 *
 * @param chosenBeta empty for the default, which depends on the graph
 */
public record SpreadSpec(
    CsrGraph graph,
    SeedVertices scored,
    int[] immuneVertices,
    OptionalDouble chosenBeta,
    boolean isWeighted,
    int runs,
    long seed)
    implements Spread, PlannedJob<Scores> {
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
        scored,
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
        graph, scored, immuneVertices, OptionalDouble.of(probability), isWeighted, runs, seed);
  }

  @Override
  public double beta() {
    return transmission().beta();
  }

  @Override
  public Spread weighted(boolean value) {
    return new SpreadSpec(graph, scored, immuneVertices, chosenBeta, value, runs, seed);
  }

  @Override
  public Spread runs(int count) {
    InputChecks.require(count >= 1, "the runs must be 1 or more");
    return new SpreadSpec(graph, scored, immuneVertices, chosenBeta, isWeighted, count, seed);
  }

  @Override
  public Spread seed(long value) {
    return new SpreadSpec(graph, scored, immuneVertices, chosenBeta, isWeighted, runs, value);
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

  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 32, 16).andPerWorker(graph.isDirected() ? 96 : 32, 2);
  }

  @Override
  public Plan<Scores> plan(JobContext context, TaskSizes sizes) {
    return new SpreadPlan(this, 0, context).map(outbreaks -> outbreaks);
  }

  @Override
  public Job<Outbreaks> withMargins(int large) {
    InputChecks.require(large >= 1, "the size of a large outbreak must be 1 or more");
    return new WithMargins(this, large);
  }

  @Override
  public Job<Risks> fromCases(int... cases) {
    return new FromCases(this, checkedCases(cases));
  }

  @Override
  public SetChoice immunize(int budget) {
    return new SetChoiceSpec(this, false, budget, SeedVertices.all(graph), new int[0]);
  }

  @Override
  public SetChoice seeds(int budget) {
    return new SetChoiceSpec(this, true, budget, SeedVertices.all(graph), new int[0]);
  }

  /** The cases in vertex order, each once. */
  int[] checkedCases(int[] cases) {
    InputChecks.require(cases.length > 0, "an outbreak needs at least one case");
    int[] distinct = SeedVertices.of(graph, cases).stream().toArray();
    for (int v : immuneVertices) {
      InputChecks.require(
          Arrays.binarySearch(distinct, v) < 0,
          MessageText.quote(graph.name(v))
              + " is both a case and immune; take it off one of the lists");
    }
    return distinct;
  }

  /** Checks the weights, and gives the model of this job. */
  Epidemic epidemic(int[] cases) {
    if (isWeighted) {
      LengthScale.requireWeights(graph, false);
    }
    Transmission transmission = transmission();
    return new Epidemic(
        graph.isDirected(),
        transmission.beta(),
        transmission.isCertain(),
        Bitmaps.of(immuneVertices, graph.vertexCount()),
        cases);
  }

  /** The job of {@link Spread#withMargins}. */
  record WithMargins(SpreadSpec spread, int large) implements PlannedJob<Outbreaks> {
    @Override
    public MemoryNeed memory() {
      return spread
          .memory()
          .plus(64.0 * spread.graph().vertexCount(), 24.0 * spread.graph().vertexCount());
    }

    @Override
    public Plan<Outbreaks> plan(JobContext context, TaskSizes sizes) {
      return new SpreadPlan(spread, large, context);
    }
  }

  /** The job of {@link Spread#fromCases}. */
  record FromCases(SpreadSpec spread, int[] cases) implements PlannedJob<Risks> {
    @Override
    public MemoryNeed memory() {
      return MemoryNeed.of(spread.graph(), 32, 32).andPerWorker(16, 0);
    }

    @Override
    public Plan<Risks> plan(JobContext context, TaskSizes sizes) {
      return new RisksPlan(spread, cases, context);
    }
  }
}
