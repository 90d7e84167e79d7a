package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.centrality.internal.CoreNumbers;
import dev.troupe.centrality.internal.Lanczos;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.UndirectedView;
import dev.troupe.internal.SignificantDigits;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.Centrality;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import java.util.Arrays;

/** The jobs of {@link Centrality}. */
public sealed interface CentralitySpec<R> extends PlannedJob<R> {

  RangeReadableGraph graph();

  Phase<R> phases(JobContext context, TaskSizes sizes);

  @Override
  default MemoryNeed memory() {
    return graph() instanceof Graph ? memoryIfLoaded() : MemoryNeed.of(graph(), 40, 0);
  }

  /** A directed graph in memory may get a copy without its directions. */
  @Override
  default MemoryNeed memoryIfLoaded() {
    return MemoryNeed.of(graph(), 40, graph().isDirected() ? 8 : 0);
  }

  @Override
  default String kind() {
    return PlannedJob.inWords(getClass().getSimpleName().replaceFirst("^Of", ""));
  }

  @Override
  default Plan<R> plan(JobContext context, TaskSizes sizes) {
    return new PhasedPlan<>(context) {
      @Override
      protected Phase<R> phases() {
        context.progress("scoring", 0, 0);
        return CentralitySpec.this.phases(context, sizes);
      }
    };
  }

  /** The degrees, as one local task. */
  record OfDegree(RangeReadableGraph graph) implements CentralitySpec<Scores> {
    @Override
    public Phase<Scores> phases(JobContext context, TaskSizes sizes) {
      return context.compute(
          () -> scores(graph, SlicedLoops.map(graph.vertexCount(), graph::outDegree)));
    }
  }

  /** The strengths, as one local task. */
  record OfStrength(CsrGraph graph) implements CentralitySpec<Scores> {
    @Override
    public Phase<Scores> phases(JobContext context, TaskSizes sizes) {
      return context.compute(
          () -> new ArrayScores(graph, SignificantDigits.round(graph.out().strengths())));
    }
  }

  /**
   * The core numbers. A graph in memory is peeled by one local task, which reads each arc once and
   * so beats any number of workers that go in rounds.
   */
  record OfCoreNumber(RangeReadableGraph graph) implements CentralitySpec<Scores> {
    @Override
    public Phase<Scores> phases(JobContext context, TaskSizes sizes) {
      return context
          .compute(() -> UndirectedView.of(graph))
          .then(
              edges ->
                  edges instanceof CsrGraph csr
                      ? context.compute(() -> CoreNumbers.of(csr.out()))
                      : Phase.of(new CoreBoundsPlan(edges, context, sizes)))
          .then(cores -> context.compute(() -> scores(graph, cores)));
    }
  }

  /** PageRank of the graph without its weights. */
  record OfPageRank(RangeReadableGraph graph) implements CentralitySpec<Scores> {
    @Override
    public Phase<Scores> phases(JobContext context, TaskSizes sizes) {
      return Phase.of(new PageRankPlan(graph, context, sizes));
    }

    @Override
    public MemoryNeed memory() {
      return MemoryNeed.of(graph, 56, 0);
    }

    @Override
    public MemoryNeed memoryIfLoaded() {
      return memory();
    }
  }

  /**
   * Eigenvector centrality of the graph without its directions and weights.
   *
   * @param budget the arcs and vertices that each pass of {@link Lanczos} may read
   */
  record OfEigenvector(RangeReadableGraph graph, long budget)
      implements CentralitySpec<IteratedScores> {
    @Override
    public Phase<IteratedScores> phases(JobContext context, TaskSizes sizes) {
      return context
          .compute(() -> UndirectedView.of(graph))
          .then(edges -> Phase.of(new EigenvectorPlan(edges, budget, context, sizes)));
    }
  }

  private static Scores scores(Vertices graph, int[] counts) {
    return new ArrayScores(graph, Arrays.stream(counts).asDoubleStream().toArray());
  }
}
