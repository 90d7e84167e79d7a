package dev.troupe.match.internal.count;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Renumbers the target by rising degree, and lists the arcs that each kind of edge in the pattern
 * can take.
 */
final class TargetRelations {
  /** What an image needs of its own: a colour, and perhaps a label on its self-loop. */
  private record VertexKind(int colour, Optional<String> loopLabel) {}

  /**
   * {@code direction} is 0 for arcs that lead to the vertex, 1 for arcs from it, and -1 for the
   * vertices alone.
   */
  private record Key(VertexKind end, int direction, Optional<String> label) {}

  /** An image needs a row of at least this size in a relation. */
  private record Need(Key key, int least) {}

  private final CsrGraph pattern;
  private final CsrGraph target;
  private final int[] patternColours;
  private final int[] targetColours;
  private final int[] degrees;
  private final int[] original;
  private final int[] rank;
  private final Map<Key, Integer> numbers = new HashMap<>();
  private final Map<Need, long[]> meeting = new HashMap<>();
  private final List<Adjacency> relations = new ArrayList<>();

  TargetRelations(CsrGraph pattern, CsrGraph target) {
    this.pattern = pattern;
    this.target = target;
    patternColours = ColouredGraph.colours(pattern, pattern);
    targetColours = ColouredGraph.colours(target, pattern);
    degrees = SlicedLoops.map(target.vertexCount(), BidirectionalGraph.ofHops(target)::degree);
    original = Permutations.ascending(degrees);
    rank = Permutations.inverse(original);
  }

  List<Adjacency> all() {
    return relations;
  }

  int[] original() {
    return original;
  }

  /** The first new number of a vertex with at least this degree. */
  int firstOfDegree(int degree) {
    return SlicedLoops.filter(degrees.length, v -> degrees[v] < degree).length;
  }

  /** The relation whose one row holds all vertices that suit u. */
  int candidatesOf(int u) {
    return number(new Key(kindOf(u), -1, Optional.empty()));
  }

  /**
   * The relation from the image of an earlier vertex to those of u, for the arc in this direction.
   */
  int between(int earlier, int u, int direction) {
    return number(key(earlier, u, direction));
  }

  /**
   * A bitmap of the vertices that suit u and have as many neighbours of each kind. So a rare label
   * narrows the search even if it is on an edge, or on a vertex of the tail.
   */
  long[] domainOf(int u) {
    Map<Key, Integer> needed = new HashMap<>();
    WorkMeter meter = new WorkMeter();
    for (int direction = 0; direction < (pattern.isDirected() ? 2 : 1); direction++) {
      for (int w :
          (direction == 0 ? pattern.outNeighbours(u) : pattern.inNeighbours(u)).toArray()) {
        needed.merge(key(u, w, direction), 1, Integer::sum);
        meter.add(32);
      }
    }
    long[] domain = Bitmaps.of(suiting(kindOf(u)), original.length);
    needed.forEach(
        (key, least) -> {
          long[] enough = meeting.computeIfAbsent(new Need(key, least), this::rowsThatMeet);
          SlicedLoops.forEach(domain.length, word -> domain[word] &= enough[word]);
        });
    return domain;
  }

  private long[] rowsThatMeet(Need need) {
    int[] sizes = rowSizes(suiting(need.key().end()), need.key());
    return Bitmaps.of(
        SlicedLoops.filter(sizes.length, v -> sizes[v] >= need.least()), sizes.length);
  }

  private int[] rowSizes(int[] ends, Key key) {
    if (ends.length == original.length && key.label().isEmpty()) {
      Adjacency all = key.direction() == 0 ? target.out() : target.in();
      return SlicedLoops.map(original.length, v -> all.degree(original[v]));
    }
    int[] sizes = new int[original.length];
    forEachArc(ends, key, (row, end) -> sizes[row]++);
    return sizes;
  }

  private Key key(int earlier, int u, int direction) {
    return new Key(
        kindOf(u),
        direction,
        direction == 0 ? pattern.edgeLabel(earlier, u) : pattern.edgeLabel(u, earlier));
  }

  private VertexKind kindOf(int u) {
    return new VertexKind(patternColours[u], pattern.edgeLabel(u, u));
  }

  private int[] suiting(VertexKind kind) {
    return SlicedLoops.filter(
        original.length,
        i ->
            ColouredGraph.isCompatible(kind.colour(), targetColours[original[i]], false)
                && (kind.loopLabel().isEmpty()
                    || kind.loopLabel().equals(target.edgeLabel(original[i], original[i]))));
  }

  private int number(Key key) {
    return numbers.computeIfAbsent(
        key,
        unused -> {
          int[] ends = suiting(key.end());
          relations.add(
              key.direction() < 0
                  ? new Adjacency(new int[] {0, ends.length}, ends, null)
                  : arcsTo(ends, key));
          return relations.size() - 1;
        });
  }

  /** The ends are visited in order, so each row comes out sorted. */
  private Adjacency arcsTo(int[] ends, Key key) {
    int[] offsets = new int[original.length + 1];
    int[] sizes = rowSizes(ends, key);
    SlicedLoops.forEach(original.length, v -> offsets[v + 1] = offsets[v] + sizes[v]);
    int[] targets = new int[offsets[original.length]];
    int[] next = offsets.clone();
    forEachArc(ends, key, (row, end) -> targets[next[row]++] = end);
    return new Adjacency(offsets, targets, null);
  }

  private void forEachArc(int[] ends, Key key, IntIntBiConsumer visitor) {
    Adjacency back = key.direction() == 0 ? target.in() : target.out();
    WorkMeter meter = new WorkMeter();
    for (int end : ends) {
      int w = original[end];
      for (int arc = back.offsets()[w]; arc < back.offsets()[w + 1]; arc++) {
        int v = back.targets()[arc];
        if (key.label().isEmpty()
            || key.label()
                .equals(key.direction() == 0 ? target.edgeLabel(v, w) : target.edgeLabel(w, v))) {
          visitor.accept(rank[v], end);
        }
        meter.add(4);
      }
    }
  }
}
