package dev.troupe.distance;

import java.util.Locale;

/** The order in which vertices become hubs, which decides the size of an index. */
public enum HubOrder {
  /** {@link #DEGREE} for a small world, and {@link #CONTRACTION} for the likes of a road map. */
  AUTO,
  /** Greedily, by the sampled shortest paths that a vertex covers. The smallest index. */
  SAMPG,
  /** Highest degree first. The quickest to build on social graphs. */
  DEGREE,
  /** Nearest to some sampled vertices first. */
  CLOSENESS,
  /** At random, as a yardstick. */
  RANDOM,
  /** By contracting the least important vertices first. The quickest to build on road maps. */
  CONTRACTION;

  /** The name that {@code --order} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
