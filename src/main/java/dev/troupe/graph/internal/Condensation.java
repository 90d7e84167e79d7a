package dev.troupe.graph.internal;

import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The strong components of a directed graph and the arcs between them, by Tarjan's (1972) search.
 * Every arc goes to a component with a lower number. The arrays are reused from one graph to the
 * next.
 */
public final class Condensation {
  private static final int OPEN = -1;

  private final int[] ofVertex;
  private final int[] sizes;
  private final int[] offsets;
  private final IntArrayList successors = new IntArrayList();
  private int count;

  /**
   * By vertex: its place on the stack of open vertices, counted from 1, and the least such place
   * that it reaches.
   */
  private final int[] places;

  private final int[] lowest;
  private final int[] open;
  private int openCount;

  /** The path of the search, and for each vertex on it the next arc to follow. */
  private final int[] path;

  private final int[] nextArcs;

  /** By component: the last component that listed it as a successor. */
  private final int[] listedBy;

  private final WorkMeter meter = new WorkMeter();

  public Condensation(int vertices) {
    ofVertex = new int[vertices];
    sizes = new int[vertices];
    offsets = new int[vertices + 1];
    places = new int[vertices];
    lowest = new int[vertices];
    open = new int[vertices];
    path = new int[vertices];
    nextArcs = new int[vertices];
    listedBy = new int[vertices];
  }

  public int count() {
    return count;
  }

  public int[] ofVertex() {
    return ofVertex;
  }

  public int[] sizes() {
    return sizes;
  }

  /**
   * The successors of component c, without repeats, run from {@code offsets[c]} up to {@code
   * offsets[c + 1]}.
   */
  public int[] offsets() {
    return offsets;
  }

  public IntArrayList successors() {
    return successors;
  }

  public void build(int[] rows, int[] targets) {
    Arrays.fill(places, 0);
    successors.clear();
    count = 0;
    for (int v = 0; v < places.length; v++) {
      if (places[v] == 0) {
        searchFrom(v, rows, targets);
      }
    }
  }

  private void searchFrom(int root, int[] rows, int[] targets) {
    enter(root, 0, rows);
    for (int depth = 0; depth >= 0; meter.add(4)) {
      int v = path[depth];
      if (nextArcs[depth] == rows[v + 1]) {
        if (lowest[v] == places[v]) {
          close(places[v] - 1, rows, targets);
        }
        depth--;
        continue;
      }
      int w = targets[nextArcs[depth]];
      if (places[w] == 0) {
        // The arc is read again when the search returns from w.
        enter(w, ++depth, rows);
      } else {
        lowest[v] = ofVertex[w] == OPEN ? Math.min(lowest[v], lowest[w]) : lowest[v];
        nextArcs[depth]++;
      }
    }
  }

  private void enter(int vertex, int depth, int[] rows) {
    path[depth] = vertex;
    nextArcs[depth] = rows[vertex];
    open[openCount++] = vertex;
    places[vertex] = openCount;
    lowest[vertex] = openCount;
    ofVertex[vertex] = OPEN;
  }

  /** Makes a component of the open vertices from this index on. */
  private void close(int first, int[] rows, int[] targets) {
    int component = count++;
    listedBy[component] = component;
    for (int i = first; i < openCount; i++) {
      ofVertex[open[i]] = component;
    }
    for (int i = first; i < openCount; i++) {
      for (int arc = rows[open[i]]; arc < rows[open[i] + 1]; arc++) {
        int other = ofVertex[targets[arc]];
        if (listedBy[other] != component) {
          listedBy[other] = component;
          successors.add(other);
        }
      }
      meter.add(2L + rows[open[i] + 1] - rows[open[i]]);
    }
    sizes[component] = openCount - first;
    offsets[component + 1] = successors.size();
    openCount = first;
  }
}
