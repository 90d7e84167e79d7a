package dev.troupe.launch.internal.rank;

import java.util.Locale;

/** A way to rank vertices. */
public enum Score {
  EXF("Expected Force"),
  GLR("Gateway Local Rank"),
  OUTBREAK("Outbreak"),
  DEGREE("Degree"),
  STRENGTH("Strength"),
  CORE("Core number"),
  CLUSTERING("Clustering"),
  PAGERANK("PageRank"),
  EIGENVECTOR("Eigenvector centrality"),
  CLOSENESS("Closeness"),
  BETWEENNESS("Betweenness");

  private final String title;

  Score(String title) {
    this.title = title;
  }

  /** Returns the score's name as it appears in a sentence or a chart. */
  public String title() {
    return title;
  }

  public boolean isInteger() {
    return this == DEGREE || this == CORE;
  }

  /** Whether its job can read the graph from disk. Expected Force can only without weights. */
  public boolean canStream() {
    return this == EXF || this == DEGREE || this == CORE || this == PAGERANK || this == EIGENVECTOR;
  }

  /** Whether {@code rank} computes it without being asked, if it is cheap. */
  public boolean isDefault() {
    return this != STRENGTH && this != CLUSTERING;
  }

  public boolean usesStrengths() {
    return this == EXF || this == OUTBREAK || this == STRENGTH;
  }

  /** Whether it comes from shortest paths, and so takes a sample of sources, and lengths. */
  public boolean usesPaths() {
    return this == CLOSENESS || this == BETWEENNESS;
  }

  /** Returns the score's name as a column heading and as a value of {@code --by}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
