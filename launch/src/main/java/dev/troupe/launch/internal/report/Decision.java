package dev.troupe.launch.internal.report;

import dev.troupe.graph.Graph;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.launch.internal.output.Estimates;
import dev.troupe.spread.Estimate;
import dev.troupe.spread.internal.SimulatedSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The vertices that a report advises to make immune.
 *
 * @param cases how many known cases the outbreak begins at, or 0 if it may begin anywhere
 * @param candidates how many vertices could be chosen
 * @param isBudgetGiven whether the user has said how many to choose
 */
public record Decision(SimulatedSet set, int cases, int candidates, boolean isBudgetGiven) {
  private static final int MOST_POINTS = 50;
  private static final int MOST_ATTRIBUTES = 6;
  private static final int VERTICES_PER_DOSE = 10;
  private static final int MOST_DOSES = 50;

  /** A tenth of the vertices, but no more than a meeting can read. */
  public static int defaultBudget(int vertices, int candidates) {
    return Math.min(
        candidates, Math.min(MOST_DOSES, (vertices + VERTICES_PER_DOSE - 1) / VERTICES_PER_DOSE));
  }

  /** What the page shows of the decision. */
  Map<String, Object> data(Graph graph) {
    int[] chosen = set.vertices();
    List<VertexAttribute> attributes = graph.attributes().stream().limit(MOST_ATTRIBUTES).toList();
    int[] counts =
        IntStream.rangeClosed(0, MOST_POINTS)
            .map(point -> (int) ((long) point * chosen.length / MOST_POINTS))
            .distinct()
            .toArray();
    return ReportData.map(
        "cases", cases,
        "candidates", candidates,
        "isBudgetGiven", isBudgetGiven,
        "isSimpleAsGood",
            Estimates.areAlike(set.outbreak(chosen.length), set.outbreakByStrength(chosen.length)),
        "attributes", attributes.stream().map(VertexAttribute::name).toList(),
        "chosen",
            IntStream.range(0, chosen.length)
                .mapToObj(
                    i ->
                        ReportData.map(
                            "place",
                            i + 1,
                            "name",
                            graph.name(chosen[i]),
                            "outbreak",
                            estimate(set.outbreak(i + 1)),
                            "values",
                            attributes.stream().map(one -> one.of(chosen[i]).orElse("")).toList()))
                .toList(),
        "counts", counts,
        "together", curve(counts, set::outbreak),
        "strongest", curve(counts, set::outbreakByStrength),
        "random", curve(counts, set::outbreakAtRandom),
        "before", set.chosen().sizesWithNone(),
        "after", set.chosen().sizesWithAll());
  }

  private static List<Map<String, Object>> curve(int[] counts, IntFunction<Estimate> outbreak) {
    return IntStream.of(counts).mapToObj(outbreak).map(Decision::estimate).toList();
  }

  private static Map<String, Object> estimate(Estimate outbreak) {
    return ReportData.map("value", outbreak.mean(), "margin", outbreak.margin());
  }
}
