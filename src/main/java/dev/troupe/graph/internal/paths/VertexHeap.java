package dev.troupe.graph.internal.paths;

import java.util.Arrays;

/** A binary heap of vertices by distance, without boxing. A vertex may be in it more than once. */
public final class VertexHeap {
  private long[] keys = new long[64];
  private int[] vertices = new int[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public long leastKey() {
    return keys[1];
  }

  public void add(int vertex, long key) {
    if (++size + 1 == keys.length) {
      keys = Arrays.copyOf(keys, 2 * keys.length);
      vertices = Arrays.copyOf(vertices, keys.length);
    }
    siftUp(size, vertex, key);
  }

  /**
   * Moves the hole at the root down to a leaf, and lets the last entry rise from there. That
   * mispredicts far fewer branches than sifting down.
   */
  public int removeLeast() {
    int least = vertices[1];
    int gap = 1;
    for (int child = 2; child < size; child = 2 * gap) {
      child += (int) ((keys[child + 1] - keys[child]) >>> 63);
      keys[gap] = keys[child];
      vertices[gap] = vertices[child];
      gap = child;
    }
    siftUp(gap, vertices[size], keys[size]);
    size--;
    return least;
  }

  private void siftUp(int from, int vertex, long key) {
    int at = from;
    for (; at > 1 && keys[at >>> 1] > key; at >>>= 1) {
      keys[at] = keys[at >>> 1];
      vertices[at] = vertices[at >>> 1];
    }
    keys[at] = key;
    vertices[at] = vertex;
  }
}
