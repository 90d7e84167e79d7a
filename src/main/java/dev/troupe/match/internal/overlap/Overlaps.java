package dev.troupe.match.internal.overlap;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lists the ways in which a map of one pattern and a map of another can fail to be a map of the two
 * side by side. They may share vertices, and if the maps are induced, edges may also join them.
 * Each way gives one pattern, whose maps are just the pairs of maps that meet in that way.
 */
final class Overlaps {
  private final SmallPattern first;
  private final SmallPattern second;
  private final boolean directed;
  private final boolean induced;
  private final Map<SmallPattern, Integer> found = new LinkedHashMap<>();

  /**
   * For each vertex of the second pattern, its place in the union. The first pattern's vertices
   * keep their own.
   */
  private final int[] places;

  private Overlaps(SmallPattern first, SmallPattern second, boolean directed, boolean induced) {
    this.first = first;
    this.second = second;
    this.directed = directed;
    this.induced = induced;
    places = new int[second.size()];
  }

  /**
   * Each pattern that the two can form, with the number of ways in which they form it. Induced
   * patterns must have no labels on their edges.
   */
  static Map<SmallPattern, Integer> of(
      SmallPattern first, SmallPattern second, boolean directed, boolean induced) {
    Overlaps overlaps = new Overlaps(first, second, directed, induced);
    overlaps.place(0, first.size());
    return overlaps.found;
  }

  /**
   * A bound on the number of ways for patterns of a and b vertices: over k shared vertices, the sum
   * of C(a, k) · C(b, k) · k!, times the choices of edges between the others.
   */
  static double bound(int a, int b, boolean directed, boolean induced) {
    double sum = 0;
    double matchings = 1;
    for (int k = 0; k <= Math.min(a, b); k++) {
      sum += matchings * Math.pow(induced ? (directed ? 4 : 2) : 1, (double) (a - k) * (b - k));
      matchings *= (double) (a - k) * (b - k) / (k + 1);
    }
    return sum;
  }

  /**
   * Places a vertex of the second pattern on each of the first that suits it, and then on a new
   * one.
   */
  private void place(int vertex, int unionSize) {
    if (vertex == second.size()) {
      addUnions(unionSize);
      return;
    }
    for (int place = 0; place < first.size(); place++) {
      places[vertex] = place;
      if (suits(vertex, place)) {
        place(vertex + 1, unionSize);
      }
    }
    places[vertex] = unionSize;
    place(vertex + 1, unionSize + 1);
  }

  private boolean suits(int vertex, int place) {
    return second.labels().get(vertex).equals(first.labels().get(place))
        && IntStream.range(0, vertex).noneMatch(other -> places[other] == place)
        && IntStream.rangeClosed(0, vertex)
            .filter(other -> places[other] < first.size())
            .allMatch(
                other ->
                    agree(second.cell(vertex, other), first.cell(place, places[other]))
                        && agree(second.cell(other, vertex), first.cell(places[other], place)));
  }

  private boolean agree(Optional<String> one, Optional<String> other) {
    return one.equals(other) || (!induced && (one.isEmpty() || other.isEmpty()));
  }

  private void addUnions(int size) {
    int[] inSecond = new int[size];
    Arrays.fill(inSecond, -1);
    IntStream.range(0, places.length).forEach(vertex -> inSecond[places[vertex]] = vertex);
    // Each cell between a vertex of the first pattern alone and one of the second alone gets a bit
    // that says whether it has an arc.
    long[] bits = new long[size * size];
    long nextBit = 1;
    for (int v = 0; induced && v < first.size(); v++) {
      for (int w = first.size(); inSecond[v] < 0 && w < size; w++) {
        bits[v * size + w] = nextBit;
        bits[w * size + v] = directed ? 2 * nextBit : nextBit;
        nextBit *= directed ? 4 : 2;
      }
    }
    for (long choice = size == first.size() + second.size() ? 1 : 0; choice < nextBit; choice++) {
      long arcs = choice;
      SmallPattern union =
          SmallPattern.of(
              size,
              v -> v < first.size() ? first.labels().get(v) : second.labels().get(inSecond[v]),
              (v, w) ->
                  (bits[v * size + w] & arcs) != 0
                      ? Optional.of("")
                      : cellOfEither(v, w, inSecond));
      found.merge(union, 1, Integer::sum);
    }
  }

  private Optional<String> cellOfEither(int v, int w, int[] inSecond) {
    Optional<String> ofFirst =
        v < first.size() && w < first.size() ? first.cell(v, w) : Optional.empty();
    return ofFirst.isEmpty() && inSecond[v] >= 0 && inSecond[w] >= 0
        ? second.cell(inSecond[v], inSecond[w])
        : ofFirst;
  }
}
