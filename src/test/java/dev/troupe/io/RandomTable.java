package dev.troupe.io;

import dev.troupe.graph.Graph;
import dev.troupe.internal.Rng;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random graph saved as a table, with random headings, extra columns, any column order and any
 * delimiter.
 *
 * @param edges each edge as its two names in sorted order, separated by a space
 * @param plain whether the ends are the first two columns, or have paired headings such as from and
 *     to
 */
public record RandomTable(String text, Set<String> edges, boolean plain) {
  private record Column(String heading, IntFunction<String> cell) {}

  private static final List<String> PAIRS =
      List.of("source target", "From To", "%s_1 %s_2", "from_%s to_%s", "%sA %sB", "u v");

  public static RandomTable of(long seed) {
    Random random = new Random(seed);
    List<int[]> edges = edges(random);
    IntFunction<String> name = names(random);
    boolean headed = random.nextInt(4) > 0;
    boolean paired = headed && random.nextBoolean();
    String noun = word(random);
    List<String> headings =
        paired
            ? List.of(pick(random, PAIRS).replace("%s", noun).split(" ", -1))
            : List.of(heading(random), heading(random));
    List<Column> ends =
        IntStream.of(0, 1)
            .mapToObj(end -> new Column(headings.get(end), row -> name.apply(edges.get(row)[end])))
            .toList();
    List<Column> columns = new ArrayList<>(ends);
    for (int extra = random.nextInt(4); extra > 0; extra--) {
      columns.add(new Column(heading(random), furtherCells(random, edges.size())));
    }
    if (random.nextBoolean()) {
      Collections.shuffle(columns, random);
    }
    String delimiter = pick(random, List.of(",", ";", "\t", " ", "|"));
    StringBuilder text = new StringBuilder();
    for (int row = headed ? -1 : 0; row < edges.size(); row++) {
      int at = row;
      text.append(
          columns.stream()
              .map(column -> at < 0 ? column.heading() : column.cell().apply(at))
              .collect(Collectors.joining(delimiter, "", "\n")));
    }
    return new RandomTable(
        text.toString(),
        edges.stream()
            .map(edge -> edge(name.apply(edge[0]), name.apply(edge[1])))
            .collect(Collectors.toSet()),
        paired || columns.subList(0, 2).containsAll(ends));
  }

  /** Whether a graph has just these edges, whichever way they run. */
  public boolean matches(Graph graph) {
    return edges.equals(
        IntStream.range(0, graph.vertexCount())
            .boxed()
            .flatMap(
                v ->
                    IntStream.concat(
                            graph.outNeighbours(v),
                            IntStream.of(v).filter(w -> graph.hasEdge(v, w)))
                        .mapToObj(w -> edge(graph.name(v), graph.name(w))))
            .collect(Collectors.toSet()));
  }

  private static String edge(String a, String b) {
    return a.compareTo(b) < 0 ? a + " " + b : b + " " + a;
  }

  /** Draws a tree, a path or a denser graph. Its edges are either sorted by source or shuffled. */
  private static List<int[]> edges(Random random) {
    int n = random.nextInt(20) == 0 ? random.nextInt(1000, 3000) : random.nextInt(10, 120);
    int shape = random.nextInt(6);
    Set<List<Integer>> edges = new LinkedHashSet<>();
    for (int v = 1; v < n; v++) {
      edges.add(
          shape == 0
              ? List.of(v - 1, v)
              : shape == 1 ? List.of(v, random.nextInt(v)) : List.of(random.nextInt(v), v));
    }
    for (int more = shape > 2 ? n * random.nextInt(1, 4) : 0; more > 0; more--) {
      int v = random.nextInt(n);
      edges.add(List.of(v, (v + random.nextInt(1, n)) % n));
    }
    List<int[]> list =
        edges.stream()
            .map(edge -> new int[] {edge.get(0), edge.get(1)})
            .collect(Collectors.toCollection(ArrayList::new));
    if (random.nextBoolean()) {
      Collections.shuffle(list, random);
    } else {
      list.sort(Comparator.comparingInt(edge -> edge[0]));
    }
    return list;
  }

  private static IntFunction<String> names(Random random) {
    int first = pick(random, List.of(0, 1, 1000));
    long salt = random.nextLong();
    IntFunction<String> word = v -> word(new Random(Rng.mix(salt + v))) + (char) ('a' + v % 26);
    return pick(
        random,
        List.of(
            v -> Integer.toString(first + v),
            v -> Integer.toString(first + 37 * v),
            v -> "P%04d".formatted(v),
            word,
            v -> capitalised(word.apply(v))));
  }

  /** Ids, times, dates, weights, categories or a constant. */
  private static IntFunction<String> furtherCells(Random random, int rows) {
    int[] drawn = random.ints(rows, 0, 1 << 30).toArray();
    int firstId = pick(random, List.of(0, 1, 5001));
    List<String> categories =
        Stream.generate(() -> word(random)).limit(random.nextInt(1, 5)).toList();
    return pick(
        random,
        List.of(
            row -> Integer.toString(firstId + row),
            row -> "e" + row,
            row -> Integer.toString(1_700_000_000 + 20 * (row / 3)),
            row -> LocalDate.ofEpochDay(20_000 + drawn[row] % 90).toString(),
            row -> Integer.toString(1 + drawn[row] % 5),
            row -> drawn[row] % 100 + "." + (1 + drawn[row] % 9),
            row -> categories.get(drawn[row] % categories.size())));
  }

  private static String heading(Random random) {
    return random.nextBoolean() ? word(random) : capitalised(word(random));
  }

  private static String word(Random random) {
    return IntStream.range(0, random.nextInt(3, 5))
        .mapToObj(
            i ->
                "" + "bdgklmnprstvz".charAt(random.nextInt(13)) + "aeiou".charAt(random.nextInt(5)))
        .collect(Collectors.joining());
  }

  private static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
