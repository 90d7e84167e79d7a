package dev.troupe.spread.internal;

import dev.troupe.internal.MessageText;
import dev.troupe.spread.ChosenSet;
import dev.troupe.spread.Estimate;

/** The only implementation of {@link ChosenSet}. */
public record SimulatedSet(
    int[] order, OutbreakCurve chosen, OutbreakCurve byStrength, OutbreakCurve atRandom)
    implements ChosenSet {
  @Override
  public int[] vertices() {
    return order.clone();
  }

  @Override
  public Estimate outbreak(int count) {
    return chosen.at(count);
  }

  @Override
  public Estimate outbreakByStrength(int count) {
    return byStrength.at(count);
  }

  @Override
  public Estimate outbreakAtRandom(int count) {
    return atRandom.at(count);
  }

  @Override
  public String toString() {
    return "a set of "
        + MessageText.vertices(order.length)
        + " with the outbreak "
        + outbreak(order.length);
  }
}
