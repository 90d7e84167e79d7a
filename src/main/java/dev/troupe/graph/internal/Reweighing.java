package dev.troupe.graph.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import java.util.Arrays;

/** Gives a graph's edges new weights, and takes out those that weigh infinity. */
final class Reweighing {

  private Reweighing() {}

  /** The result has no labels. */
  static CsrGraph apply(CsrGraph graph, Graph.EdgeWeigher weigher) {
    Adjacency out = graph.out();
    Adjacency in = graph.in();
    double[] outWeights = new double[out.arcCount()];
    double[] inWeights = graph.isDirected() ? new double[in.arcCount()] : outWeights;

    // The sources come in ascending order, which is their order in each incoming row.
    int[] nextIn = in.offsets().clone();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = out.offsets()[v]; arc < out.offsets()[v + 1]; arc++) {
        int w = out.targets()[arc];
        if (graph.isDirected() || v < w) {
          outWeights[arc] = weigh(graph, weigher, v, w, out.weight(arc));
          inWeights[nextIn[w]++] = outWeights[arc];
        }
      }
    }

    SelfLoops loops = graph.loops();
    double[] loopWeights = new double[loops.count()];
    Arrays.setAll(
        loopWeights,
        i -> weigh(graph, weigher, loops.vertices()[i], loops.vertices()[i], loops.weight(i)));
    Adjacency openLoops =
        withoutClosed(new int[] {0, loops.count()}, loops.vertices(), loopWeights);
    return new CsrGraph(
        graph.names(),
        withoutClosed(out.offsets(), out.targets(), outWeights),
        graph.isDirected() ? withoutClosed(in.offsets(), in.targets(), inWeights) : null,
        new SelfLoops(openLoops.targets(), openLoops.weights()));
  }

  private static double weigh(
      CsrGraph graph, Graph.EdgeWeigher weigher, int source, int target, double oldWeight) {
    double weight = weigher.of(source, target, oldWeight);
    if (!(weight > Double.NEGATIVE_INFINITY)) {
      throw new BadInputException(
          "the edge from %s to %s would weigh %s; give it a finite weight, or positive infinity to close it"
              .formatted(
                  MessageText.quote(graph.name(source)),
                  MessageText.quote(graph.name(target)),
                  weight));
    }
    return weight + 0.0; // This turns -0 into 0.
  }

  private static Adjacency withoutClosed(int[] offsets, int[] targets, double[] weights) {
    int open = (int) Arrays.stream(weights).filter(Double::isFinite).count();
    if (open == targets.length) {
      return new Adjacency(offsets, targets, weights);
    }
    int[] openOffsets = new int[offsets.length];
    int[] openTargets = new int[open];
    double[] openWeights = new double[open];
    for (int row = 1, arc = 0, kept = 0; row < offsets.length; openOffsets[row++] = kept) {
      for (; arc < offsets[row]; arc++) {
        if (Double.isFinite(weights[arc])) {
          openTargets[kept] = targets[arc];
          openWeights[kept++] = weights[arc];
        }
      }
    }
    return new Adjacency(openOffsets, openTargets, openWeights);
  }
}
