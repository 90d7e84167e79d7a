package dev.troupe.launch.internal.flag;

import dev.troupe.graph.Merge;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.ReadOptionValues;
import picocli.CommandLine.Option;

/** The {@code --weighted} flag of the commands to which a weight is the strength of a contact. */
public final class StrengthsFlag {
  @Option(
      names = "--weighted",
      order = 2,
      description = "Weights are strengths; those of repeated edges add up.")
  private boolean weighted;

  public boolean isWeighted() {
    return weighted;
  }

  public ReadOptionValues readOptions() {
    return ReadOptionValues.defaults()
        .weights(weighted ? Weights.REQUIRE : Weights.IGNORE)
        .merge(Merge.SUM);
  }
}
