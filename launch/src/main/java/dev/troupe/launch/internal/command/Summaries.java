package dev.troupe.launch.internal.command;

import dev.troupe.glr.Partition;
import dev.troupe.internal.Words;
import dev.troupe.io.internal.Account;
import dev.troupe.launch.internal.Session;

/** What several commands put into their summary and their statistics. */
final class Summaries {
  static final String ROUNDED = "weights rounded, so that their sums fit in 64 bits";

  private Summaries() {}

  static void graph(Session session, String file, Account account) {
    session.stats().put("vertices", account.vertices());
    session.stats().put("edges", account.edges());
    session.summarize((file.equals("-") ? "<stdin>" : file) + ": " + account.headline());
    account.notes().forEach(note -> session.summarize("  " + note));
    account.warnings().forEach(session::warn);
  }

  static void communities(Session session, Partition partition, double modularity) {
    session.stats().put("communities", partition.communityCount());
    session.stats().put("modularity", modularity);
    session.summarize(
        Words.count(partition.communityCount(), "community", "communities")
            + " of modularity "
            + Words.decimal(Math.rint(1e4 * modularity) / 1e4)
            + ", in "
            + session.stats().lastTrial());
  }
}
