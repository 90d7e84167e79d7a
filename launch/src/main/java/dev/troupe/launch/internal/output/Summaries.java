package dev.troupe.launch.internal.output;

import dev.troupe.glr.Partition;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.GraphSummary;
import dev.troupe.launch.internal.CommandRun;

/** What several commands put into their summary and their statistics. */
public final class Summaries {
  public static final String ROUNDED = "weights rounded, so that their sums fit in 64 bits";

  private Summaries() {}

  public static void graph(CommandRun session, String file, GraphSummary account) {
    session.stats().put("vertices", account.vertices());
    session.stats().put("edges", account.edges());
    session.summarize((file.equals("-") ? "<stdin>" : file) + ": " + account.headline());
    account.notes().forEach(note -> session.summarize("  " + note));
    account.warnings().forEach(session::warn);
  }

  public static void communities(CommandRun session, Partition partition, double modularity) {
    session.stats().put("communities", partition.communityCount());
    session.stats().put("modularity", modularity);
    session.summarize(
        MessageText.count(partition.communityCount(), "community", "communities")
            + " of modularity "
            + MessageText.decimal(Math.rint(1e4 * modularity) / 1e4)
            + ", in "
            + session.stats().lastTrial());
  }
}
