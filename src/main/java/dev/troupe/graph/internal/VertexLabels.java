package dev.troupe.graph.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The labels of the vertices. Each different label is stored once in {@code distinct}, and {@code
 * ofVertex[v]} is the index of v's label in that list.
 */
public record VertexLabels(List<String> distinct, int[] ofVertex) {
  /** Numbers the labels in the order of their earliest vertices. */
  public static VertexLabels of(int vertices, IntFunction<String> label) {
    Map<String, Integer> places = new LinkedHashMap<>();
    int[] ofVertex =
        IntStream.range(0, vertices)
            .map(
                v ->
                    places.computeIfAbsent(requireNonNull(label.apply(v)), unused -> places.size()))
            .toArray();
    return new VertexLabels(List.copyOf(places.keySet()), ofVertex);
  }

  public String of(int vertex) {
    return distinct.get(ofVertex[vertex]);
  }
}
