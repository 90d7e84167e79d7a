package dev.troupe.job.internal.match;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.match.Mapping;
import dev.troupe.testing.MatrixGraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A pattern and a target, with their matches by the definition. */
record MatchCase(Graph pattern, Graph target, boolean induced) {
  static MatchCase random(long seed) {
    Random random = new Random(seed);
    boolean directed = random.nextBoolean();
    double density = random.nextDouble();
    Graph pattern =
        MatrixGraph.random(
                random, random.nextInt(6), density * random.nextDouble(), directed, false)
            .graph();
    Graph target = MatrixGraph.random(random, random.nextInt(9), density, directed, false).graph();
    int labels = random.nextInt(4);
    MatchCase drawn =
        new MatchCase(
            labels < 2 ? pattern : pattern.withLabels(v -> "" + random.nextInt(labels)),
            labels < 1 ? target : target.withLabels(v -> "" + random.nextInt(2)),
            random.nextBoolean());
    return random.nextInt(3) == 0 ? drawn.withEdgeLabels(random) : drawn;
  }

  /** A sparse pattern with many leaves, in a target where it occurs often. */
  static MatchCase leafy(long seed) {
    Random random = new Random(seed);
    boolean directed = random.nextInt(3) == 0;
    GraphBuilder pattern = directed ? Graph.directed() : Graph.undirected();
    int inner = random.nextInt(1, 4);
    for (int v = 1, size = random.nextInt(4, 8); v < size; v++) {
      for (int edge = random.nextInt(4) == 0 ? 0 : 1; edge < 2; edge++) {
        pattern.edge("" + random.nextInt(Math.min(v, inner)), "" + v);
      }
    }
    MatchCase drawn =
        new MatchCase(
            pattern.build(),
            MatrixGraph.random(random, 8, 0.3 + 0.4 * random.nextDouble(), directed, false).graph(),
            random.nextInt(4) == 0);
    return random.nextInt(4) == 0 ? drawn.withEdgeLabels(random) : drawn;
  }

  MatchCase withEdgeLabels(Random random) {
    return new MatchCase(
        pattern.withEdgeLabels((v, w) -> random.nextInt(4) == 0 ? "=" : "-"),
        target.withEdgeLabels((v, w) -> "---=#".substring(random.nextInt(5)).substring(0, 1)),
        induced);
  }

  PatternSearchSpec search() {
    return PatternSearchSpec.of(pattern, target).induced(induced);
  }

  static List<Integer> images(Mapping mapping) {
    return IntStream.range(0, mapping.size()).mapToObj(mapping::image).toList();
  }

  Set<List<Integer>> matches() {
    Set<List<Integer>> found = new HashSet<>();
    extend(new ArrayList<>(), found);
    return found;
  }

  /** For each map, the least of those that differ from it by a symmetry of the pattern. */
  List<List<Integer>> placesOf(Collection<List<Integer>> maps) {
    Set<List<Integer>> symmetries = new MatchCase(pattern, pattern, true).matches();
    Map<List<Integer>, List<Integer>> places = new HashMap<>();
    for (List<Integer> map : maps) {
      if (!places.containsKey(map)) {
        List<List<Integer>> alike =
            symmetries.stream().map(symmetry -> symmetry.stream().map(map::get).toList()).toList();
        List<Integer> least = Collections.min(alike, Comparator.comparing(List::toString));
        alike.forEach(other -> places.put(other, least));
      }
    }
    return maps.stream().map(places::get).toList();
  }

  private void extend(List<Integer> images, Set<List<Integer>> found) {
    int u = images.size();
    if (u == pattern.vertexCount()) {
      found.add(List.copyOf(images));
      return;
    }
    for (int v = 0; v < target.vertexCount(); v++) {
      if (!images.contains(v)
          && (!pattern.isLabelled() || pattern.label(u).equals(target.label(v)))) {
        images.add(v);
        if (IntStream.rangeClosed(0, u).allMatch(w -> keeps(images, u, w) && keeps(images, w, u))) {
          extend(images, found);
        }
        images.remove(u);
      }
    }
  }

  private boolean keeps(List<Integer> images, int a, int b) {
    boolean there = target.hasEdge(images.get(a), images.get(b));
    boolean labelKept =
        !pattern.hasEdgeLabels()
            || !target.hasEdgeLabels()
            || pattern.edgeLabel(a, b).equals(target.edgeLabel(images.get(a), images.get(b)));
    return pattern.hasEdge(a, b) ? there && labelKept : !induced || !there;
  }
}
