package dev.troupe.bench.internal.suite;

import dev.troupe.Troupe;
import dev.troupe.bfs.BfsTree;
import dev.troupe.components.VertexComponents;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.generate.Generators;
import dev.troupe.graph.ArcCursor;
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
import dev.troupe.vertex.VertexProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A job of every kind for {@link ChaosSuite}, each of which takes a second or less. */
public final class ChaosCases {

  /**
   * A job, with a function that extracts the part of its result that must be the same wherever it
   * runs.
   */
  record Case<R>(String name, Job<R> job, Function<R, Object> comparablePart) {
    Object answer(Troupe troupe) {
      return comparablePart.apply(troupe.run(job));
    }
  }

  /** A user's vertex program, in which each vertex takes the least label of its neighbours. */
  public record LeastLabel() implements VertexProgram.OfLong {
    @Override
    public long first(Vertex vertex) {
      return vertex.index();
    }

    @Override
    public long step(Vertex vertex, IntToLongFunction last) {
      long least = last.applyAsLong(vertex.index());
      for (ArcCursor arcs = vertex.in(); arcs.next(); ) {
        least = Math.min(least, last.applyAsLong(arcs.neighbour()));
      }
      return least;
    }
  }

  private static final Graph SKEWED = Generators.kronecker(15, 16, 1);
  private static final Graph ROADS = Generators.grid(100, 100);
  private static final Graph SOCIAL = Generators.holmeKim(8000, 5, 0.5, 1);

  private ChaosCases() {}

  static List<Case<?>> ofEveryKind(StoredGraph stored) {
    return Stream.of(ofReach(stored), ofInfluence(stored), ofMatching())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Case<?>> ofReach(StoredGraph stored) {
    int[] some = IntStream.range(0, 200).toArray();
    Graph chain = Graph.directed(201, some, IntStream.rangeClosed(1, 200).toArray());
    return List.of(
        new Case<>("bfs", BreadthFirst.from(ROADS, 0), ChaosCases::depths),
        new Case<>("stored bfs", BreadthFirst.from(stored, 0), ChaosCases::depths),
        new Case<>(
            "weak components",
            Components.weak(stored),
            found -> each(stored.vertexCount(), found::of)),
        new Case<>("strong components", Components.strong(chain), VertexComponents::count),
        new Case<>("labels", HubLabels.of(SOCIAL).order(HubOrder.DEGREE), ChaosCases::distances),
        new Case<>(
            "sampg labels",
            HubLabels.of(Generators.grid(50, 50)).order(HubOrder.SAMPG),
            ChaosCases::distances),
        new Case<>(
            "contraction labels",
            HubLabels.of(ROADS).order(HubOrder.CONTRACTION),
            ChaosCases::distances),
        new Case<>(
            "table",
            DistanceTable.from(SKEWED, some).to(7).rows(),
            rows -> each(rows.size(), i -> rows.get(i).distance(0))),
        new Case<>(
            "paths",
            ShortestPaths.between(SKEWED, some, IntStream.range(200, 400).toArray()),
            routes -> each(some.length, i -> Arrays.toString(routes.path(i)))));
  }

  private static List<Case<?>> ofInfluence(StoredGraph stored) {
    return List.of(
        scores("exf", ExpectedForce.of(SKEWED), SKEWED),
        scores("stored exf", ExpectedForce.of(stored), stored),
        scores(
            "weighted exf",
            ExpectedForce.of(SOCIAL.withWeights((v, w, weight) -> 1 + (v + w) % 3)).weighted(true),
            SOCIAL),
        scores("glr", GatewayLocalRank.of(SOCIAL), SOCIAL),
        scores("degree", Centrality.degree(stored), stored),
        scores("core", Centrality.coreNumber(SKEWED), SKEWED),
        scores("stored core", Centrality.coreNumber(stored), stored),
        scores("pagerank", Centrality.pageRank(SKEWED), SKEWED),
        scores("eigenvector", Centrality.eigenvector(SKEWED), SKEWED),
        scores("closeness", Closeness.of(SOCIAL), SOCIAL),
        scores("betweenness", Betweenness.of(SOCIAL).samples(1000), SOCIAL),
        scores("spread", Spread.of(SOCIAL), SOCIAL),
        scores("risks", Spread.of(SOCIAL).runs(20_000).fromCases(0, 1), SOCIAL),
        scores("clustering", Centrality.clustering(SKEWED), SKEWED),
        new Case<>(
            "immunize",
            Spread.of(SOCIAL).immunize(3).cases(100, 200),
            set -> Arrays.toString(set.vertices())),
        new Case<>("seeds", Spread.of(SOCIAL).seeds(5), set -> Arrays.toString(set.vertices())),
        new Case<>(
            "null model", MotifCensus.of(SOCIAL, 3).againstNullModel(8, 1), motifs -> motifs),
        scores(
            "vertex function", VertexJobs.function(SOCIAL, new VertexCodeSuite.TwoHops()), SOCIAL),
        scores("vertex program", VertexJobs.program(stored, new LeastLabel()), stored),
        new Case<>(
            "communities",
            Communities.of(SKEWED),
            found -> each(found.vertexCount(), found::community)));
  }

  private static List<Case<?>> ofMatching() {
    Graph regular = Generators.regular(2000, 3, 1);
    Graph square = Generators.grid(2, 2);
    Graph sparse = Generators.gnm(5000, 50_000, 1);
    List<Graph> molecules =
        IntStream.range(0, 2000).mapToObj(seed -> Generators.gnm(25, 35, seed)).toList();
    return List.of(
        new Case<>(
            "iso", Isomorphism.of(regular, Generators.shuffle(regular, 1)), Comparison::getClass),
        new Case<>(
            "first",
            PatternSearch.of(Generators.complete(10), Generators.gnm(200, 9000, 1)).first(),
            Optional::isPresent),
        new Case<>(
            "count", PatternSearch.of(Generators.grid(2, 3), sparse).count(), count -> count),
        new Case<>(
            "per vertex",
            PatternSearch.of(square, sparse).perVertex(),
            counts -> each(sparse.vertexCount(), counts::of)),
        new Case<>("each", PatternSearch.of(square, SOCIAL).each(match -> {}), count -> count),
        new Case<>(
            "many targets",
            CollectionSearch.of(square, molecules).count((count, target) -> {}),
            matched -> matched),
        new Case<>("motifs", MotifCensus.of(SOCIAL, 5), census -> census));
  }

  private static <R extends Scores> Case<R> scores(String name, Job<R> job, Vertices graph) {
    return new Case<>(name, job, scores -> each(graph.vertexCount(), scores::of));
  }

  private static Object depths(BfsTree tree) {
    return List.of(tree.verify(), tree.reached().map(tree::depth).boxed().toList());
  }

  private static Object distances(DistanceIndex index) {
    int n = index.vertexCount();
    return List.of(index.entryCount(), each(n, v -> index.distance(v, v * 31 % n)));
  }

  private static Object each(int count, IntFunction<Object> value) {
    return IntStream.range(0, count).mapToObj(value).toList();
  }
}
