package dev.troupe.io;

import dev.troupe.graph.GraphSource;
import java.io.Closeable;

/**
 * A {@code .tgraph} whose edges stay on disk, for a graph that outgrows the heap. The jobs that
 * take a {@link GraphSource} read it a range at a time, and give the same results as for the graph
 * in memory. It holds the names and 4 bytes per vertex, 8 if directed. Thread-safe.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface StoredGraph extends GraphSource, Closeable {

  /** The number of vertices that have a self-loop. */
  int selfLoopCount();
}
