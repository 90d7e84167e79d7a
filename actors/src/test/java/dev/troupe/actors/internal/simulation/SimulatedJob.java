package dev.troupe.actors.internal.simulation;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.communities.CommunityMethod;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.DistanceRow;
import dev.troupe.distance.HubOrder;
import dev.troupe.generate.Generators;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.Vertices;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.Betweenness;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.Centrality;
import dev.troupe.job.Closeness;
import dev.troupe.job.CollectionSearch;
import dev.troupe.job.Communities;
import dev.troupe.job.Components;
import dev.troupe.job.DistanceTable;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.HubLabels;
import dev.troupe.job.Isomorphism;
import dev.troupe.job.Job;
import dev.troupe.job.MotifCensus;
import dev.troupe.job.PatternSearch;
import dev.troupe.job.ShortestPaths;
import dev.troupe.job.Spread;
import dev.troupe.job.VertexJobs;
import dev.troupe.match.Comparison;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.SampleCode;
import dev.troupe.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A job on a small random graph, with a function that extracts the part of its result that must be
 * the same wherever it runs.
 *
 * @param newRun makes the job anew for each run, since a search's sink keeps what it was given
 */
record SimulatedJob(String name, Supplier<Run<?>> newRun) {
  record Run<R>(Job<R> job, Function<R, Object> comparablePart) {}

  /** One job of every kind. {@code stored} is a graph that stays on disk. */
  static List<SimulatedJob> ofEveryKind(Random random, StoredGraph stored) {
    Graph small = sample(random, 2, 40, 3).graph();
    Graph wide = sample(random, 70, 200, 2).graph();
    Graph lengths = TestGraphs.lengthened(sample(random, 2, 40, 3)).graph();
    Graph pattern = MatrixGraph.random(random, 3, 0.6, small.isDirected(), false).graph();
    Graph regular = Generators.regular(12, 3, random.nextLong());
    Graph twin =
        random.nextBoolean() ? Generators.shuffle(regular, 1) : Generators.regular(12, 3, 1);
    Graph dense = Generators.gnm(16, random.nextInt(50, 85), random.nextLong());
    PatternSearch search = PatternSearch.of(pattern, small).induced(random.nextBoolean());
    BfsDirection direction = pick(random, EnumSet.allOf(BfsDirection.class));
    HubOrder order = pick(random, EnumSet.allOf(HubOrder.class));
    boolean weighted = lengths.isWeighted();
    return List.of(
        of("bfs", BreadthFirst.from(wide, 0).direction(direction), tree -> depths(tree, wide)),
        of(
            "stored bfs",
            BreadthFirst.fromAll(stored, random.nextInt(99), 3).reversed(random.nextBoolean()),
            tree -> depths(tree, stored)),
        of("stored exf", ExpectedForce.of(stored), scores -> values(scores, stored)),
        of("stored cores", Centrality.coreNumber(stored), scores -> values(scores, stored)),
        of(
            "components",
            Components.weak(stored),
            found -> IntStream.range(0, stored.vertexCount()).map(found::of).boxed().toList()),
        of("exf", ExpectedForce.of(wide), scores -> values(scores, wide)),
        of(
            "labels",
            HubLabels.of(lengths).order(order).weighted(weighted),
            SimulatedJob::distances),
        of("labels by degree", HubLabels.of(small).order(HubOrder.DEGREE), SimulatedJob::distances),
        of(
            "table",
            DistanceTable.from(lengths, 0, 1, 0).weighted(weighted).nearest(9).rows(),
            SimulatedJob::rows),
        of(
            "paths",
            ShortestPaths.between(lengths, new int[] {1, 0}, new int[] {0, 1}).weighted(weighted),
            routes -> Arrays.toString(routes.path(0)) + routes.distance(1)),
        of("iso", Isomorphism.of(regular, twin), Comparison::getClass),
        of("first", PatternSearch.of(Generators.complete(5), dense).first(), Optional::isPresent),
        of("count", search.count(), count -> count),
        new SimulatedJob("each", () -> eachMatch(search)),
        of(
            "places",
            search.perVertex(),
            counts -> IntStream.range(0, small.vertexCount()).mapToObj(counts::of).toList()),
        new SimulatedJob(
            "collection",
            () ->
                countsInEach(
                    Generators.grid(1, 3), List.of(regular, Generators.complete(2), dense, twin))),
        of("motifs", MotifCensus.of(small, small.isDirected() ? 3 : 5), census -> census),
        of(
            "communities",
            Communities.of(small).method(pick(random, EnumSet.allOf(CommunityMethod.class))),
            SimulatedJob::communities),
        of("glr", GatewayLocalRank.of(lengths).weighted(weighted), ranks -> values(ranks, lengths)),
        of(
            "weighted exf",
            ExpectedForce.of(lengths).weighted(weighted),
            scores -> values(scores, lengths)),
        of("pagerank", Centrality.pageRank(small), scores -> values(scores, small)),
        of(
            "vertex function",
            VertexJobs.function(small, new SampleCode.TwoHops()),
            scores -> values(scores, small)),
        of(
            "vertex program",
            VertexJobs.program(wide, new SampleCode.Distances(0)),
            distances -> List.of(values(distances, wide), distances.lastRound().sum(0))),
        of("closeness", Closeness.of(wide), scores -> values(scores, wide)),
        of("betweenness", Betweenness.of(small).samples(20), scores -> values(scores, small)),
        of("clustering", Centrality.clustering(small), scores -> values(scores, small)),
        of(
            "risks",
            Spread.of(small).beta(0.3).runs(12).fromCases(0, small.vertexCount() - 1),
            scores -> values(scores, small)),
        of(
            "immunize",
            Spread.of(TestGraphs.of("a>b b>c c>a c>d")).beta(1).immunize(2),
            set -> List.of(set.vertices()[0], set.outbreak(2))),
        of(
            "seeds",
            Spread.of(TestGraphs.of("a>b b>c c>a e>d")).beta(1).seeds(2),
            set -> List.of(set.vertices()[0], set.outbreak(2))),
        of("null model", MotifCensus.of(small, 3).againstNullModel(3, 1), motifs -> motifs),
        of(
            "spread",
            Spread.of(small).weighted(small.isWeighted()).immune(1).beta(0.4).runs(12),
            scores -> values(scores, small)));
  }

  private static <R> SimulatedJob of(String name, Job<R> job, Function<R, Object> comparablePart) {
    return new SimulatedJob(name, () -> new Run<>(job, comparablePart));
  }

  private static <T> T pick(Random random, Set<T> choices) {
    return List.copyOf(choices).get(random.nextInt(choices.size()));
  }

  private static MatrixGraph sample(Random random, int least, int most, double degree) {
    int n = random.nextInt(least, most);
    return MatrixGraph.random(random, n, degree / n, random.nextBoolean(), random.nextBoolean());
  }

  private static Run<Long> eachMatch(PatternSearch search) {
    List<String> matches = new ArrayList<>();
    return new Run<>(
        search.each(
            match ->
                matches.add(
                    Arrays.toString(IntStream.range(0, match.size()).map(match::image).toArray()))),
        count -> List.of(count, matches.stream().sorted().toList()));
  }

  private static Run<Integer> countsInEach(Graph pattern, List<Graph> targets) {
    List<String> counts = new ArrayList<>();
    return new Run<>(
        CollectionSearch.of(pattern, targets)
            .count((count, target) -> counts.add(target + ": " + count)),
        matched -> List.of(matched, counts));
  }

  private static Object depths(BfsTree tree, Vertices graph) {
    return List.of(Arrays.toString(TestGraphs.depths(tree, graph)), tree.verify());
  }

  private static Object values(Scores scores, Vertices graph) {
    return Arrays.toString(TestGraphs.values(scores, graph));
  }

  private static Object rows(List<DistanceRow> rows) {
    return rows.stream()
        .flatMap(
            row ->
                IntStream.range(0, row.size()).mapToObj(i -> row.target(i) + ":" + row.distance(i)))
        .toList();
  }

  private static Object communities(Partition partition) {
    return IntStream.range(0, partition.vertexCount()).map(partition::community).boxed().toList();
  }

  private static Object distances(DistanceIndex index) {
    int n = index.vertexCount();
    return List.of(
        index.entryCount(),
        IntStream.range(0, n * n).mapToObj(pair -> index.distance(pair / n, pair % n)).toList());
  }
}
