package dev.troupe.launch.internal.match;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.EdgeLabels;
import dev.troupe.graph.internal.VertexLabels;
import dev.troupe.internal.MessageText;
import dev.troupe.job.PatternSearch;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Compares a pattern's labels with those of its targets. It tells the user which of them play no
 * part, and which can never match, as "1" never matches "1.0".
 */
public final class LabelComparison {
  /** The labels of the vertices, or those of the edges. */
  private static final class Kind {
    private final String owner;
    private final Function<CsrGraph, List<String>> distinct;
    private final Set<String> missing;
    private final Set<String> examples = new LinkedHashSet<>();
    private final boolean inPattern;
    private boolean inSomeTarget;

    Kind(String owner, Function<CsrGraph, List<String>> distinct, CsrGraph pattern) {
      this.owner = owner;
      this.distinct = distinct;
      missing = new LinkedHashSet<>(distinct.apply(pattern));
      inPattern = !missing.isEmpty();
    }

    void add(CsrGraph target) {
      List<String> labels = distinct.apply(target);
      inSomeTarget |= !labels.isEmpty();
      for (int i = 0; i < labels.size() && !missing.isEmpty(); i++) {
        missing.remove(labels.get(i));
        if (examples.size() < MOST_EXAMPLES) {
          examples.add(labels.get(i));
        }
      }
    }

    Optional<String> ignored() {
      return Optional.of("the targets' " + owner + " labels ignored, as the pattern has none")
          .filter(unused -> inSomeTarget && !inPattern);
    }

    Optional<String> absent() {
      return missing.stream()
          .filter(unused -> inSomeTarget)
          .findFirst()
          .map(
              label ->
                  "no %s has the label %s; labels are compared as text, and those found include %s"
                      .formatted(
                          owner,
                          MessageText.quote(label),
                          MessageText.list(
                              examples.stream().map(MessageText::quote).toList(), MOST_EXAMPLES)));
    }
  }

  private static final int MOST_EXAMPLES = 5;

  private final Kind vertices;
  private final Kind edges;
  private long withoutEdgeLabels;

  LabelComparison(Graph pattern) {
    vertices =
        new Kind(
            "vertex",
            graph -> graph.labels().map(VertexLabels::distinct).orElse(List.of()),
            CsrGraph.of(pattern));
    edges =
        new Kind(
            "edge",
            graph -> graph.edgeLabels().map(EdgeLabels::distinct).orElse(List.of()),
            CsrGraph.of(pattern));
  }

  /** Refuses a pattern whose labels the target cannot keep, and names the two. */
  public static void requireComparable(Graph pattern, Graph target, Supplier<String> names) {
    try {
      PatternSearch.of(pattern, target);
    } catch (BadInputException e) {
      throw new BadInputException(names.get() + ": " + e.getMessage());
    }
  }

  void add(Graph target) {
    vertices.add(CsrGraph.of(target));
    edges.add(CsrGraph.of(target));
    if (edges.inPattern
        && !target.hasEdgeLabels()
        && target.edgeCount() + target.selfLoopCount() > 0) {
      withoutEdgeLabels++;
    }
  }

  /** The labels that played no part in a search of several targets. */
  List<String> ignored() {
    return Stream.of(
            vertices.ignored(),
            edges.ignored(),
            Optional.of(
                    "the pattern's edge labels ignored in "
                        + MessageText.count(withoutEdgeLabels, "target")
                        + " without any")
                .filter(unused -> withoutEdgeLabels > 0))
        .flatMap(Optional::stream)
        .toList();
  }

  /** A label of the pattern that is in no target, which explains why nothing was found. */
  Optional<String> absent() {
    return vertices.absent().or(edges::absent);
  }
}
