package dev.troupe.launch.internal.output;

import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.GraphSummary;
import dev.troupe.launch.internal.CommandRun;
import java.util.List;

/** What several commands put into their summary and their statistics. */
public final class Summaries {
  public static final String ROUNDED = "weights rounded, so that their sums fit in 64 bits";

  private Summaries() {}

  public static void graph(CommandRun commandRun, String file, GraphSummary summary) {
    commandRun.stats().put("vertices", summary.vertices());
    commandRun.stats().put("edges", summary.edges());
    commandRun.addToSummary(CommandRun.nameOfInput(file) + ": " + summary.headline());
    summary.notes().forEach(note -> commandRun.addToSummary("  " + note));
    summary.warnings().forEach(commandRun::warn);
  }

  /** Says which labels play no part, because only one side has them. */
  public static void ignoredLabels(
      CommandRun commandRun,
      List<Graph> patterns,
      Graph target,
      String patternName,
      String targetName) {
    if (target.isLabelled() && !patterns.stream().allMatch(Graph::isLabelled)) {
      commandRun.addToSummary(targetName + "'s labels ignored, as " + patternName + " has none");
    }
    if (target.hasEdgeLabels() && !patterns.stream().allMatch(Graph::hasEdgeLabels)) {
      commandRun.addToSummary(
          targetName + "'s edge labels ignored, as " + patternName + " has none");
    } else if (!target.hasEdgeLabels() && patterns.stream().anyMatch(Graph::hasEdgeLabels)) {
      commandRun.addToSummary(
          patternName + "'s edge labels ignored, as " + targetName + " has none");
    }
  }

  public static void communities(CommandRun commandRun, Partition partition, double modularity) {
    commandRun.stats().put("communities", partition.communityCount());
    commandRun.stats().put("modularity", modularity);
    commandRun.addToSummary(
        MessageText.count(partition.communityCount(), "community", "communities")
            + " of modularity "
            + MessageText.decimal(Math.rint(1e4 * modularity) / 1e4)
            + ", in "
            + commandRun.stats().lastTrial());
  }

  /** Explains why GLR's values are tiny and nearly equal, if the graph is not connected. */
  public static void glrComponents(CommandRun commandRun, Graph graph) {
    int components = graph.componentCount();
    if (components > 1) {
      commandRun.addToSummary(
          "the graph has "
              + MessageText.count(components, "component")
              + ", so GLR's values are tiny and differ only in their last digits; --largest-component gives clearer ones");
    }
  }
}
