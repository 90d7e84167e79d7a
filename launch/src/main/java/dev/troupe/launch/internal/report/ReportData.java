package dev.troupe.launch.internal.report;

import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.io.LoadedGraph;
import dev.troupe.launch.internal.MessageParts;
import dev.troupe.launch.internal.rank.Score;
import dev.troupe.launch.internal.rank.StatedBeta;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Builds the data that the report page displays, as nested maps and lists. Rankings, samples and
 * drawings are limited in size, so that the page stays small for a large graph.
 */
record ReportData(ReportJobs results) {
  private static final int TOP = 100;
  private static final int MOST_VERTICES_DRAWN = 150;
  private static final int MOST_EDGES_DRAWN = 400;
  private static final int COMMUNITIES = 24;
  private static final int MOST_DOTS = 1000;

  Map<String, Object> all(String title, LoadedGraph loaded) {
    Graph graph = results.scores.graph();
    Map<String, Object> data = new TreeMap<>();
    data.put("title", title);
    data.put(
        "read",
        map(
            "format",
            loaded.format().toString(),
            "directed",
            graph.isDirected(),
            "direction",
            loaded.direction(),
            "notes",
            loaded.notes(),
            "warnings",
            loaded.warnings().stream().map(MessageParts::withFlags).toList()));
    data.put(
        "size",
        map(
            "vertices",
            graph.vertexCount(),
            "edges",
            graph.edgeCount(),
            "loops",
            graph.selfLoopCount(),
            "components",
            graph.componentCount()));
    data.put(
        "degrees",
        IntStream.range(0, graph.vertexCount())
            .boxed()
            .collect(Collectors.groupingBy(graph::outDegree, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(e -> List.of(e.getKey(), e.getValue()))
            .toList());
    data.put("verdict", results.verdict());
    data.put("notes", results.notes());
    StatedBeta beta = StatedBeta.of(results.spread);
    data.put(
        "simulation",
        map(
            "beta",
            beta.chance(),
            "per",
            !results.weighted
                ? "edge"
                : beta.isPerUnit() ? "unit of weight" : "weight of " + beta.weight(),
            "runs",
            results.outbreaks.runs(),
            "compared",
            results.outbreaks.compared().length,
            "top",
            results.comparison.topSize()));
    data.put("scores", results.comparison.results().stream().map(this::comparison).toList());
    data.put("spreaders", spreaders());
    data.put("weighted", results.weighted);
    results.decision.ifPresent(decision -> data.put("decision", decision.data(graph)));
    data.put("communities", communities());
    return data;
  }

  private Map<String, Object> comparison(ScoreComparison.Result result) {
    return map(
        "flags",
        "--by "
            + result.score()
            + (result.score() == Score.STRENGTH
                    || (result.score() == Score.EXF && results.scores.weightedForce())
                ? " --weighted"
                : ""),
        "title",
        result.score().title(),
        "tau",
        estimate(result.tau()),
        "found",
        estimate(result.found()),
        "level",
        results.comparison.isLevelWithBest(result));
  }

  /**
   * The vertices with the largest outbreaks, and a sample of all. Ranks stand for the best score,
   * whose values may be too close to read.
   */
  private Map<String, Object> spreaders() {
    Graph graph = results.scores.graph();
    Scores best = results.scores.of(results.comparison.best().score());
    int[] order = best.ranking().toArray();
    int[] ranks = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      ranks[order[i]] =
          i > 0 && best.of(order[i]) == best.of(order[i - 1]) ? ranks[order[i - 1]] : i + 1;
    }
    IntFunction<Map<String, Object>> row =
        v ->
            map(
                "name",
                graph.name(v),
                "rank",
                ranks[v],
                "outbreak",
                estimate(results.outbreaks.mean(v)),
                "degree",
                graph.outDegree(v),
                "community",
                results.scores.gatewayRanks().partition().community(v));
    return map(
        "top",
        new ArrayScores(
                graph,
                IntStream.range(0, order.length)
                    .mapToDouble(v -> results.outbreaks.meanWithout(Jackknife.NO_GROUP, v))
                    .toArray())
            .ranking()
            .limit(TOP)
            .mapToObj(row)
            .toList(),
        "sample",
        IntStream.of(results.outbreaks.compared()).limit(MOST_DOTS).mapToObj(row).toList());
  }

  private static Map<String, Object> estimate(Jackknife statistic) {
    return map("value", statistic.value(), "margin", statistic.margin());
  }

  /** A graph is drawn only if it is small and sparse enough to be read. */
  private Map<String, Object> communities() {
    CsrGraph graph = CsrGraph.of(results.scores.graph());
    GatewayRanks ranks = results.scores.gatewayRanks();
    ArrayPartition partition = (ArrayPartition) ranks.partition();
    int[] sizes = partition.sizes();
    List<Integer> largest =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingInt(c -> -sizes[c]))
            .limit(COMMUNITIES)
            .toList();
    boolean isDrawn =
        graph.vertexCount() <= MOST_VERTICES_DRAWN && graph.edgeCount() <= MOST_EDGES_DRAWN;
    List<List<Integer>> links = new ArrayList<>();
    if (isDrawn) {
      graph.forEachEdge((v, w, weight) -> links.add(List.of(v, w)));
    }
    long[] isChosen =
        Bitmaps.of(
            results.decision.map(decision -> decision.set().vertices()).orElse(new int[0]),
            graph.vertexCount());
    return map(
        "count", sizes.length,
        "modularity", partition.modularity(graph, 1, false),
        "largest",
            largest.stream()
                .map(
                    c ->
                        map(
                            "community",
                            c,
                            "size",
                            sizes[c],
                            "core",
                            graph.name(ranks.core(c)),
                            "gateway",
                            graph.name(ranks.gateway(c))))
                .toList(),
        "vertices",
            IntStream.range(0, isDrawn ? graph.vertexCount() : 0)
                .mapToObj(
                    v ->
                        map(
                            "name",
                            graph.name(v),
                            "community",
                            partition.community(v),
                            "chosen",
                            Bitmaps.get(isChosen, v)))
                .toList(),
        "links", links);
  }

  static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
