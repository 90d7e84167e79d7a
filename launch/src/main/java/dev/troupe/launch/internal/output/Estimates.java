package dev.troupe.launch.internal.output;

import dev.troupe.launch.internal.CommandRun;
import dev.troupe.spread.ChosenSet;
import dev.troupe.spread.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Puts simulated means into words. */
public final class Estimates {
  private static final double LEAST_MARGIN_SHOWN = 1e-4;

  private Estimates() {}

  /** A mean and its margin, both to the margin's second digit. */
  public static String text(Estimate estimate) {
    if (estimate.margin() == 0 || !Double.isFinite(estimate.margin())) {
      return String.format(Locale.ROOT, "%,.2f", estimate.mean()).replaceFirst("\\.?0+$", "")
          + (estimate.margin() == 0 ? " \u00B1 0" : ", of unknown margin");
    }
    double margin = Math.max(LEAST_MARGIN_SHOWN, estimate.margin());
    int decimals = Math.max(0, Math.min(4, new BigDecimal(margin, new MathContext(2)).scale()));
    return String.format(
        Locale.ROOT, "%,." + decimals + "f \u00B1 %,." + decimals + "f", estimate.mean(), margin);
  }

  /** Puts the mean outbreak and its margin into the statistics. */
  public static void record(CommandRun commandRun, Estimate outbreak) {
    commandRun.stats().put("mean_outbreak", outbreak.mean());
    if (Double.isFinite(outbreak.margin())) {
      commandRun.stats().put("outbreak_margin", outbreak.margin());
    }
  }

  /** Whether two means cannot be told apart. */
  public static boolean areAlike(Estimate one, Estimate other) {
    return Math.abs(one.mean() - other.mean()) <= Math.hypot(one.margin(), other.margin());
  }

  /** Sets a choice beside the simple ones in the summary. */
  public static void summarise(
      CommandRun commandRun, ChosenSet set, boolean areSeeds, boolean weighted) {
    int budget = set.vertices().length;
    String simple = weighted ? "the highest strengths" : "the highest degrees";
    record(commandRun, set.outbreak(budget));
    commandRun.addToSummary(
        "the mean outbreak is "
            + text(set.outbreak(budget))
            + " with "
            + (budget == 1 ? "this vertex" : "these " + budget)
            + (areSeeds ? " seeded" : " immune"));
    commandRun.addToSummary(
        "  against "
            + text(set.outbreakByStrength(budget))
            + " with "
            + simple
            + ", "
            + text(set.outbreakAtRandom(budget))
            + " at random, and "
            + (areSeeds ? "0" : text(set.outbreak(0)))
            + " with none");
    if (areAlike(set.outbreak(budget), set.outbreakByStrength(budget))) {
      commandRun.addToSummary("  simply taking " + simple + " is as good, within the margins");
    }
  }
}
