package dev.troupe.launch.internal.report;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsLevel;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.LoadedGraph;
import dev.troupe.launch.internal.output.GlrRoles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Builds the data that the report page displays, as nested maps and lists. Rankings, samples and
 * drawings are limited in size, so that the page stays small for a large graph.
 */
record ReportData(ReportJobs results) {
  private static final int TOP = 100;
  private static final int MOST_VERTICES_DRAWN = 150;
  private static final int COMMUNITIES = 24;
  private static final int LEVEL_BARS = 200;

  Map<String, Object> all(String title, LoadedGraph loaded) {
    Graph graph = results.graph();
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
            loaded.warnings()));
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
    data.put("topForce", vertices(results.expectedForce().ranking().limit(TOP)));
    data.put("topRank", vertices(results.ranks().ranking().limit(TOP)));
    data.put("sample", vertices(Arrays.stream(results.sample())));
    data.put(
        "simulation", map("beta", results.beta(), "runs", results.runs(), "taus", results.taus()));
    data.put("radius", results.radius());
    data.put("communities", communities());
    data.put("search", search());
    return data;
  }

  private List<Map<String, Object>> vertices(IntStream vertices) {
    return vertices
        .mapToObj(
            v ->
                map(
                    "name",
                    results.graph().name(v),
                    "degree",
                    results.graph().outDegree(v),
                    "exf",
                    results.expectedForce().of(v),
                    "glr",
                    results.ranks().of(v),
                    "community",
                    results.ranks().partition().community(v),
                    "role",
                    GlrRoles.of(results.ranks(), v),
                    "outbreak",
                    results.outbreaks().of(v)))
        .toList();
  }

  /** A small graph is drawn vertex by vertex, and a large one community by community. */
  private Map<String, Object> communities() {
    CsrGraph graph = CsrGraph.of(results.graph());
    ArrayPartition partition = (ArrayPartition) results.ranks().partition();
    int[] sizes = partition.sizes();
    List<Integer> largest =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingInt(c -> -sizes[c]))
            .limit(COMMUNITIES)
            .toList();
    boolean whole = graph.vertexCount() <= MOST_VERTICES_DRAWN;
    int[] places = IntStream.range(0, sizes.length).map(largest::indexOf).toArray();
    IntUnaryOperator dot = whole ? v -> v : v -> places[partition.community(v)];
    int dots = whole ? graph.vertexCount() : largest.size();
    long[][] between = new long[dots][dots];
    graph.forEachEdge(
        (v, w, weight) -> {
          int a = dot.applyAsInt(v);
          int b = dot.applyAsInt(w);
          if (a >= 0 && b >= 0 && a != b) {
            between[Math.min(a, b)][Math.max(a, b)]++;
          }
        });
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
                            graph.name(results.ranks().core(c)),
                            "gateway",
                            graph.name(results.ranks().gateway(c))))
                .toList(),
        "vertices", vertices(IntStream.range(0, whole ? dots : 0)),
        "links",
            IntStream.range(0, dots * dots)
                .filter(i -> between[i / dots][i % dots] > 0)
                .mapToObj(i -> List.of(i / dots, i % dots, between[i / dots][i % dots]))
                .toList());
  }

  /**
   * The BFS levels as bars. If there are too many levels, each bar sums several consecutive ones.
   */
  private Map<String, Object> search() {
    List<BfsLevel> levels = results.search().levels();
    int run = (levels.size() + LEVEL_BARS - 1) / LEVEL_BARS;
    List<Map<String, Object>> bars = new ArrayList<>();
    for (int from = 0; from < levels.size(); from += run) {
      List<BfsLevel> some = levels.subList(from, Math.min(levels.size(), from + run));
      bars.add(
          map(
              "depth",
              from,
              "down",
              frontier(some, BfsDirection.TOP_DOWN),
              "up",
              frontier(some, BfsDirection.BOTTOM_UP)));
    }
    return map(
        "source",
        results.graph().name(results.search().source()),
        "reached",
        results.search().reached().count(),
        "depth",
        levels.size() - 1,
        "run",
        run,
        "bars",
        bars);
  }

  private static long frontier(List<BfsLevel> levels, BfsDirection direction) {
    return levels.stream()
        .filter(level -> level.direction() == direction)
        .mapToLong(BfsLevel::frontier)
        .sum();
  }

  private static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
