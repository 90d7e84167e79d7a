package dev.troupe.io.internal.binary;

import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;

/**
 * A {@code .tgraph} was not loaded, because its arcs alone would fill the heap. The message says
 * what heap it needs.
 */
public final class GraphTooLargeError extends OutOfMemoryError {

  /**
   * Most jobs fit beside their graph in a heap of this many times its size, and this much more for
   * each vertex.
   */
  private static final int HEAP_PER_GRAPH_BYTE = 5;

  private static final int HEAP_PER_VERTEX = 256;

  GraphTooLargeError(String file, long bytes, int vertices) {
    super(
        "%s: this needs the whole graph, which takes %s, and the heap has %s; most jobs then need a heap of about %d MB, as in JAVA_OPTS=-Xmx%<dm, and an index needs more"
            .formatted(
                file,
                MessageText.megabytes(bytes),
                MessageText.megabytes(Heap.maxBytes()),
                ((HEAP_PER_GRAPH_BYTE * bytes + (long) HEAP_PER_VERTEX * vertices) >> 20) + 32));
  }
}
