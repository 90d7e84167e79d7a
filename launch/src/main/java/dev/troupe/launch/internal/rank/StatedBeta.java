package dev.troupe.launch.internal.rank;

import dev.troupe.job.Spread;
import dev.troupe.job.internal.spread.SpreadSpec;
import dev.troupe.spread.internal.Transmission;
import java.math.BigDecimal;

/**
 * The chance of infection as it is told to the user. Where the weights are small, the default β
 * would be printed as 1, so the chance is given for a smaller weight.
 *
 * @param beta the chance per unit of weight
 * @param chance the chance along an edge of the given {@code weight}
 */
public record StatedBeta(double beta, double chance, BigDecimal weight) {
  public static StatedBeta of(Spread job) {
    SpreadSpec spec = (SpreadSpec) job;
    Transmission transmission = spec.transmission();
    BigDecimal weight =
        spec.isWeighted() && spec.chosenBeta().isEmpty()
            ? transmission.readableWeight()
            : BigDecimal.ONE;
    return new StatedBeta(
        transmission.beta(),
        weight.compareTo(BigDecimal.ONE) == 0
            ? transmission.beta()
            : transmission.chance(weight.doubleValue()),
        weight);
  }

  public boolean isPerUnit() {
    return weight.compareTo(BigDecimal.ONE) == 0;
  }
}
