package dev.troupe.job.internal.motif;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Rng;
import dev.troupe.job.MotifCensus;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.motif.MotifCount;
import dev.troupe.motif.MotifSignificance;
import dev.troupe.motif.internal.Census;
import dev.troupe.motif.internal.EdgeSwaps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The job of {@link MotifCensus#againstNullModel}. Each worker draws and counts whole random
 * graphs.
 */
record MotifNullModelSpec(MotifCensusSpec census, int graphs, long seed)
    implements PlannedJob<List<MotifSignificance>> {
  /** For each motif, the sum of its counts and the sum of their squares, as {@link BigInteger}s. */
  public record Sums(List<byte[]> counts, List<byte[]> squares) {}

  /** Counts the motifs of the random graphs with these numbers. */
  public record RandomGraphsTask(
      BlockId<Adjacency> arcs, boolean directed, int size, long seed, int from, int to)
      implements Task<Sums> {
    @Override
    public Sums run(Workspace workspace) {
      Census census = workspace.scratch(Census.class, () -> Census.ofAll(size, directed));
      List<List<MotifCount>> all =
          IntStream.range(from, to)
              .mapToObj(
                  graph ->
                      census.countIn(
                          EdgeSwaps.draw(workspace.block(arcs), directed, Rng.stream(seed, graph))))
              .toList();
      return new Sums(sumsOfPowers(all, 1), sumsOfPowers(all, 2));
    }

    @Override
    public List<BlockId<?>> requiredBlocks() {
      return List.of(arcs);
    }

    private static List<byte[]> sumsOfPowers(List<List<MotifCount>> all, int power) {
      return IntStream.range(0, all.get(0).size())
          .mapToObj(
              motif ->
                  all.stream()
                      .map(counts -> counts.get(motif).count().pow(power))
                      .reduce(BigInteger.ZERO, BigInteger::add)
                      .toByteArray())
          .toList();
    }
  }

  private static final int BATCHES_PER_WORKER = 32;

  @Override
  public MemoryNeed memory() {
    return census.memory().andPerWorker(48, 96);
  }

  @Override
  public Plan<List<MotifSignificance>> plan(JobContext context, TaskSizes sizes) {
    return new PhasedPlan<>(context) {
      @Override
      protected Phase<List<MotifSignificance>> phases() {
        return Phase.of(census.plan(context, sizes)).then(observed -> compare(observed, context));
      }
    };
  }

  private Phase<List<MotifSignificance>> compare(List<MotifCount> observed, JobContext context) {
    BlockId<Adjacency> arcs = context.publishGraph(census.graph().out().unweighted());
    List<Sums> parts = new ArrayList<>();
    return context
        .runBatches(
            "drawing random graphs",
            Batches.inGroups(graphs, 1, BATCHES_PER_WORKER * context.workers()),
            batch ->
                new RandomGraphsTask(
                    arcs,
                    census.graph().isDirected(),
                    census.size(),
                    seed,
                    batch.from(),
                    batch.to()),
            parts::add)
        .onFinish(unused -> context.release(arcs))
        .then(
            () ->
                context.compute(
                    () ->
                        IntStream.range(0, observed.size())
                            .mapToObj(motif -> significance(observed.get(motif), parts, motif))
                            .toList()));
  }

  private MotifSignificance significance(MotifCount observed, List<Sums> parts, int motif) {
    BigInteger sum =
        parts.stream()
            .map(part -> new BigInteger(part.counts().get(motif)))
            .reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger squares =
        parts.stream()
            .map(part -> new BigInteger(part.squares().get(motif)))
            .reduce(BigInteger.ZERO, BigInteger::add);
    double deviations =
        squares.multiply(BigInteger.valueOf(graphs)).subtract(sum.pow(2)).doubleValue() / graphs;
    return new MotifSignificance(
        observed, sum.doubleValue() / graphs, Math.sqrt(deviations / Math.max(1, graphs - 1)));
  }
}
