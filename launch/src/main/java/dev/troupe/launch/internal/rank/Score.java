package dev.troupe.launch.internal.rank;

import java.util.Locale;

/** A way to rank vertices. */
public enum Score {
  EXF("Expected Force"),
  GLR("Gateway Local Rank"),
  OUTBREAK("Outbreak"),
  DEGREE("Degree"),
  CORE("Core number"),
  PAGERANK("PageRank"),
  EIGENVECTOR("Eigenvector centrality"),
  CLOSENESS("Closeness"),
  BETWEENNESS("Betweenness");

  private final String title;

  Score(String title) {
    this.title = title;
  }

  /** Its name in a sentence or a chart. */
  public String title() {
    return title;
  }

  public boolean isInteger() {
    return this == DEGREE || this == CORE;
  }

  public boolean canBeSampled() {
    return this == CLOSENESS || this == BETWEENNESS;
  }

  /** Its name as a column, and in {@code --by}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
