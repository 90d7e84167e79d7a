package dev.troupe.launch.internal.flag;

import dev.troupe.job.Spread;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.rank.StatedBeta;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --beta} flag of the commands that simulate outbreaks. */
public final class BetaFlag {
  private static final MathContext SHOWN_DIGITS = new MathContext(4);

  @Option(
      names = "--beta",
      paramLabel = "P",
      order = 1,
      description =
          "The chance of infection along an edge, or per unit of weight (default: 1.5 times the epidemic threshold).")
  private @Nullable Double beta;

  public boolean isGiven() {
    return beta != null;
  }

  public Spread applyTo(Spread job) {
    return beta == null ? job : job.beta(beta);
  }

  /** Notes the chance in the statistics, and returns it in words. */
  public static String describe(CommandRun commandRun, Spread job) {
    StatedBeta stated = StatedBeta.of(job);
    commandRun.stats().put("beta", stated.beta());
    if (!stated.isPerUnit()) {
      commandRun.stats().put("chance", stated.chance());
      commandRun.stats().put("weight_of_chance", stated.weight().doubleValue());
    }
    return "beta "
        + new BigDecimal(stated.chance(), SHOWN_DIGITS)
        + (stated.isPerUnit() ? "" : " per weight of " + stated.weight());
  }
}
