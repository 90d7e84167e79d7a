package dev.troupe.launch.internal.session;

import java.nio.ByteBuffer;

/** Copies some values of a column to or from a buffer. */
@FunctionalInterface
interface ColumnChunk {
  void copy(ByteBuffer bytes, int from, int count);
}
