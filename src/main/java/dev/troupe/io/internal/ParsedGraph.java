package dev.troupe.io.internal;

import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import java.util.Optional;

/**
 * A graph whose input has been read, but whose direction may still follow that of another graph.
 */
public interface ParsedGraph {
  GraphFormat format();

  Diagnostics diagnostics();

  /**
   * Builds the graph. It is directed as the options say, or else as its input says, or else as the
   * other graph is, and otherwise undirected. The input may lack the columns of labels.
   */
  LoadedGraph finish(Optional<StatedDirection> other);

  /** Builds a graph that stands alone, and so must have the columns of labels that were named. */
  LoadedGraph finish();
}
