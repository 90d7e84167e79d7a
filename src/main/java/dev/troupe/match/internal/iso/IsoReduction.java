package dev.troupe.match.internal.iso;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.internal.MessageText;
import dev.troupe.match.internal.ColouredGraph;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * All that can be decided about an isomorphism without backtracking. It compares simple invariants.
 * Then, for as long as that shrinks the graphs, it refines the colours, drops the arcs that the
 * colours imply, colours components by their size, and contracts twins.
 */
public sealed interface IsoReduction {
  /** The graphs differ, in this way. */
  record Refuted(String reason) implements IsoReduction {}

  /** What is left to search, and how a match of that becomes one of the graphs. */
  record Reduced(IsoProblem problem, UnaryOperator<int[]> expand) implements IsoReduction {}

  static IsoReduction of(CsrGraph a, CsrGraph b) {
    if (a.vertexCount() != b.vertexCount()) {
      return counts(a.vertexCount(), b.vertexCount(), "vertices");
    } else if (a.edgeCount() != b.edgeCount()) {
      return counts(a.edgeCount(), b.edgeCount(), "edges");
    } else if (a.selfLoopCount() != b.selfLoopCount()) {
      return counts(a.selfLoopCount(), b.selfLoopCount(), "self-loops");
    }
    Optional<ColouredGraphPair> labelled =
        new ColouredGraphPair(ColouredGraph.of(a, a), ColouredGraph.of(b, a))
            .split(graph -> v -> 0);
    if (labelled.isEmpty()) {
      return new Refuted("their labels differ");
    }
    Optional<ColouredGraphPair> graded =
        labelled
            .get()
            .split(graph -> graph.out()::degree)
            .flatMap(pair -> pair.split(graph -> graph.arcs(1)::degree));
    return graded.isEmpty() ? new Refuted("their degrees differ") : reduce(graded.get());
  }

  private static IsoReduction reduce(ColouredGraphPair start) {
    UnaryOperator<int[]> expand = images -> images;
    ColouredGraphPair pair = start;
    for (boolean shrinking = true; ; ) {
      Optional<ColouredGraphPair> refined =
          pair.sparser().split(NeighbourhoodHash::of).flatMap(ColouredGraphPair::refined);
      if (refined.isEmpty()) {
        return new Refuted("the neighbourhoods of their vertices differ");
      }
      ColouredGraphPair open = refined.get().withoutCompleteBlocks();
      if (!shrinking || isDiscrete(open)) {
        return new Reduced(IsoProblem.of(open), expand);
      }
      Optional<ColouredGraphPair> sized = open.split(IsoReduction::componentSizes);
      if (sized.isEmpty()) {
        return new Refuted("they fall into parts of different sizes");
      }
      TwinContraction first = TwinContraction.of(sized.get().first());
      TwinContraction second = TwinContraction.of(sized.get().second());
      Optional<ColouredGraphPair> merged =
          new ColouredGraphPair(first.graph(), second.graph()).recoloured(first::key, second::key);
      if (merged.isEmpty()) {
        return new Refuted("their groups of interchangeable vertices differ");
      }
      UnaryOperator<int[]> outer = expand;
      expand = images -> outer.apply(first.expand(images, second));
      shrinking = 8L * first.graph().size() < 7L * pair.first().size();
      pair = merged.get();
    }
  }

  /** Whether each vertex has a colour to itself. Colours are numbered without gaps. */
  private static boolean isDiscrete(ColouredGraphPair pair) {
    int[] sizes = pair.colourSizes();
    return sizes.length == 0 || sizes[sizes.length - 1] == 1;
  }

  private static IntUnaryOperator componentSizes(ColouredGraph graph) {
    WeakComponents components = WeakComponents.of(graph.out());
    return v -> components.sizes()[components.ofVertex()[v]];
  }

  private static Refuted counts(long first, long second, String what) {
    return new Refuted(
        "they have "
            + MessageText.number(first)
            + " and "
            + MessageText.number(second)
            + " "
            + what);
  }
}
