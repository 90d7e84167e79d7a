package dev.troupe.io;

import dev.troupe.graph.GraphSource;
import java.io.Closeable;

/**
 * A {@code .tgraph} whose edges stay on disk, for a breadth-first search on a graph that outgrows
 * the heap. It holds the names and 4 bytes per vertex, 8 if directed. Thread-safe.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface StoredGraph extends GraphSource, Closeable {}
