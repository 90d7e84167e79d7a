package dev.troupe.exf.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;

/**
 * A graph prepared for weighted Expected Force.
 *
 * <p>The score needs the weight that leaves a vertex apart from one or two of its arcs. Subtracting
 * those from the total would lose the light arcs beside a heavy one, so the two heaviest are kept
 * apart from the rest.
 *
 * @param arcs with weights that are scaled by a power of two, so that no sum overflows
 * @param strengths three values per vertex: its heaviest weight, its second heaviest, and the sum
 *     of the others
 */
public record ContactGraph(Adjacency arcs, boolean directed, double[] strengths) {
  private static final int GREATEST_EXPONENT = 900;

  public static ContactGraph of(CsrGraph graph) {
    LengthScale.requireWeights(graph, false);
    Adjacency out = graph.out();
    int exponent = Math.getExponent(out.greatestWeight());
    int scale = Math.max(0, Math.min(GREATEST_EXPONENT, exponent)) - exponent;
    double[] weights = new double[out.arcCount()];
    SlicedLoops.forEach(weights.length, arc -> weights[arc] = Math.scalb(out.weight(arc), scale));
    double[] strengths = new double[Math.multiplyExact(3, out.vertexCount())];
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < out.vertexCount(); v++) {
      for (int arc = out.offsets()[v]; arc < out.offsets()[v + 1]; arc++) {
        double lighter = Math.min(weights[arc], strengths[3 * v]);
        strengths[3 * v] = Math.max(weights[arc], strengths[3 * v]);
        strengths[3 * v + 2] += Math.min(lighter, strengths[3 * v + 1]);
        strengths[3 * v + 1] = Math.max(lighter, strengths[3 * v + 1]);
      }
      meter.add(4L * (1 + out.degree(v)));
    }
    return new ContactGraph(
        new Adjacency(out.offsets(), out.targets(), weights), graph.isDirected(), strengths);
  }

  /**
   * The weight of a vertex's arcs, without two that have these weights. A weight of 0 stands for no
   * arc.
   */
  double leaving(int vertex, double first, double second) {
    double heavier = first > second ? first : second;
    double lighter = first > second ? second : first;
    double heaviest = strengths[3 * vertex];
    double next = strengths[3 * vertex + 1];
    double rest = strengths[3 * vertex + 2];
    if (heavier < next) {
      return rest - heavier - lighter + next + heaviest;
    } else if (heavier < heaviest) {
      return rest - lighter + heaviest;
    }
    return lighter < next ? rest - lighter + next : rest;
  }

  /** The weight of the arc from v to w, given that of the arc from w to v. No arc weighs 0. */
  double opposite(int v, int w, double fromW) {
    if (!directed) {
      return fromW;
    }
    int arc = arcs.arc(v, w);
    return arc < 0 ? 0 : arcs.weight(arc);
  }
}
