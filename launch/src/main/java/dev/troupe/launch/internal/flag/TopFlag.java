package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Scores;
import dev.troupe.internal.MessageText;
import dev.troupe.launch.internal.CommandRun;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --top} flag, which limits how many rows of a ranking are printed. */
public final class TopFlag {
  @Option(
      names = "--top",
      paramLabel = "K",
      order = 15,
      description = "Print only the K highest (default: all).")
  private @Nullable Long top;

  public boolean isGiven() {
    return top != null;
  }

  /** Refuses a wrong value before any work is done. */
  public void check() {
    require(top == null || top >= 0, "--top must not be negative");
  }

  private long limit() {
    return top == null ? Long.MAX_VALUE : top;
  }

  /**
   * The vertices that get a row, highest first. If the cut goes through a tie, the summary says so.
   */
  public int[] select(CommandRun commandRun, Scores scores) {
    int[] ranking = scores.ranking().toArray();
    if (limit() >= ranking.length) {
      return ranking;
    }
    int cut = (int) limit();
    double first = scores.of(ranking[cut]);
    if (cut > 0 && scores.of(ranking[cut - 1]) == first) {
      commandRun.addToSummary(
          "--top cuts through a tie of "
              + MessageText.vertices(
                  IntStream.of(ranking).filter(v -> scores.of(v) == first).count())
              + ", of which the earliest are shown");
    }
    return Arrays.copyOf(ranking, cut);
  }
}
