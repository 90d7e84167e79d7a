package dev.troupe.match.internal.overlap;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.Graph;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The number of maps of a disconnected pattern, as a formula in those of connected patterns. The
 * maps of two parts side by side are the product of their own, less those of all their {@link
 * Overlaps}. A search would instead try every place of one part with every place of the other.
 */
public final class OverlapFormula {
  /** A formula is given up once it has listed more overlaps than this, or needs more counts. */
  private static final int MOST_OVERLAPS = 20_000;

  private static final int MOST_COUNTS = 500;
  private static final int MOST_VERTICES = 16;

  private final Graph model;
  private final boolean induced;
  private final SmallPattern whole;
  private final Map<SmallPattern, Map<SmallPattern, Integer>> overlaps = new HashMap<>();
  private final Set<SmallPattern> connected = new LinkedHashSet<>();

  /** How many of the connected patterns, which come first, are components of the whole. */
  private final int components;

  private double overlapsLeft = MOST_OVERLAPS;

  private OverlapFormula(Graph pattern, boolean induced) {
    model = pattern;
    this.induced = induced;
    whole = SmallPattern.of(pattern);
    List<SmallPattern> parts = whole.split();
    for (; parts.size() > 1; parts = parts.get(1).split()) {
      connected.add(parts.get(0));
    }
    connected.add(parts.get(0));
    components = connected.size();
  }

  /**
   * The formula, or nothing if it would be too long. An induced pattern with labels on its edges
   * has none, because an edge of any label could join its parts.
   */
  public static Optional<OverlapFormula> of(Graph pattern, boolean induced) {
    if (pattern.vertexCount() > MOST_VERTICES || (induced && pattern.hasEdgeLabels())) {
      return Optional.empty();
    }
    OverlapFormula formula = new OverlapFormula(pattern, induced);
    return formula.expand(formula.whole) ? Optional.of(formula) : Optional.empty();
  }

  /** The connected patterns whose maps the formula needs. */
  public List<Graph> connectedPatterns() {
    return connected.stream().map(pattern -> pattern.toGraph(model)).toList();
  }

  /** Whether these maps of the first {@link #connectedPatterns} are all that the formula needs. */
  public boolean isDecidedBy(List<BigInteger> counts) {
    return counts.size() == connected.size() || lacksAComponent(counts);
  }

  /** The maps of the whole pattern. {@link #isDecidedBy} must hold for the counts. */
  public BigInteger evaluate(List<BigInteger> counts) {
    if (lacksAComponent(counts)) {
      return BigInteger.ZERO;
    }
    Map<SmallPattern, BigInteger> known = new HashMap<>();
    connected.forEach(pattern -> known.put(pattern, counts.get(known.size())));
    return maps(whole, known);
  }

  private boolean lacksAComponent(List<BigInteger> counts) {
    return counts.stream().limit(components).anyMatch(count -> count.signum() == 0);
  }

  private boolean expand(SmallPattern pattern) {
    if (connected.contains(pattern) || overlaps.containsKey(pattern)) {
      return true;
    }
    List<SmallPattern> parts = pattern.split();
    if (parts.size() == 1) {
      connected.add(pattern);
      return connected.size() <= MOST_COUNTS;
    }
    overlapsLeft -=
        Overlaps.bound(parts.get(0).size(), parts.get(1).size(), model.isDirected(), induced);
    if (overlapsLeft < 0) {
      return false;
    }
    Map<SmallPattern, Integer> unions =
        Overlaps.of(parts.get(0), parts.get(1), model.isDirected(), induced);
    overlaps.put(pattern, unions);
    return Stream.concat(parts.stream(), unions.keySet().stream()).allMatch(this::expand);
  }

  private BigInteger maps(SmallPattern pattern, Map<SmallPattern, BigInteger> known) {
    BigInteger maps = known.get(pattern);
    if (maps == null) {
      List<SmallPattern> parts = pattern.split();
      maps = maps(parts.get(0), known).multiply(maps(parts.get(1), known));
      for (Map.Entry<SmallPattern, Integer> union :
          requireNonNull(overlaps.get(pattern)).entrySet()) {
        maps =
            maps.subtract(
                maps(union.getKey(), known).multiply(BigInteger.valueOf(union.getValue())));
      }
      known.put(pattern, maps);
    }
    return maps;
  }
}
