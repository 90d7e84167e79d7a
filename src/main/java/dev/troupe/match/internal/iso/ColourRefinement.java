package dev.troupe.match.internal.iso;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Splits cells until the vertices of each have equally many neighbours in every other, and gives up
 * as soon as the two graphs split differently. The largest piece of a cell need never split others
 * (Hopcroft's rule), so a whole refinement costs O(m log n).
 */
final class ColourRefinement {
  private static final int LONGEST_UNINTERRUPTED_SORT = 1 << 16;

  private final ColouredGraph[] graphs;
  private final OrderedPartition cells;
  private final IntArrayFIFOQueue pending = new IntArrayFIFOQueue();
  private final long[] isPending;

  /** For each of the two graphs, the number of arcs from the splitting cell to each vertex. */
  private final int[][] neighbourCounts;

  private final IntArrayList[] touched = {new IntArrayList(), new IntArrayList()};
  private final int[][] touchedInCell;
  private final IntArrayList touchedCells = new IntArrayList();
  private final WorkMeter meter = new WorkMeter();
  private long[] keys = new long[16];
  private long steps;

  ColourRefinement(ColouredGraph first, ColouredGraph second, OrderedPartition cells) {
    graphs = new ColouredGraph[] {first, second};
    this.cells = cells;
    isPending = Bitmaps.empty(first.size());
    neighbourCounts = new int[2][first.size()];
    touchedInCell = new int[2][first.size()];
  }

  void enqueue(int cell) {
    if (!Bitmaps.get(isPending, cell)) {
      Bitmaps.set(isPending, cell);
      pending.enqueue(cell);
    }
  }

  /** Refines until nothing splits, and says whether the two graphs split alike all the way. */
  boolean run() {
    boolean agree = true;
    while (!pending.isEmpty()) {
      int splitter = pending.dequeueInt();
      Bitmaps.clear(isPending, splitter);
      meter.add(4);
      int from = cells.start[splitter];
      int to = cells.end[splitter];
      for (int direction = 0; agree && direction < graphs[0].directionCount(); direction++) {
        agree =
            cells.count < graphs[0].size()
                ? splitBy(from, to, direction)
                : keepsArcs(from, to, direction);
      }
    }
    return agree;
  }

  long drainSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** Once each vertex has a cell to itself nothing can split, and comparing rows is quicker. */
  private boolean keepsArcs(int from, int to, int direction) {
    boolean agree = true;
    for (int place = from; agree && place < to; place++) {
      agree =
          graphs[0].arcs(direction).degree(cells.vertexAt[0][place])
              == graphs[1].arcs(direction).degree(cells.vertexAt[1][place]);
      mark(0, place, direction, 1);
      agree &= mark(1, place, direction, 0);
      mark(0, place, direction, 0);
    }
    return agree;
  }

  /** Marks the places of a vertex's neighbours, and tells whether all of them had a mark. */
  private boolean mark(int graph, int place, int direction, int mark) {
    Adjacency arcs = graphs[graph].arcs(direction);
    int v = cells.vertexAt[graph][place];
    int all = 1;
    for (int arc = arcs.offsets()[v], end = arcs.offsets()[v + 1]; arc < end; arc++) {
      int neighbour = cells.placeOf[graph][arcs.targets()[arc]];
      all &= neighbourCounts[0][neighbour];
      neighbourCounts[0][neighbour] = mark;
    }
    steps += 2L + arcs.degree(v);
    meter.add(2L + arcs.degree(v));
    return all == 1;
  }

  private boolean splitBy(int from, int to, int direction) {
    countNeighbours(0, from, to, direction);
    countNeighbours(1, from, to, direction);
    moveTouchedToEnds(0);
    moveTouchedToEnds(1);
    boolean agree = touched[0].size() == touched[1].size();
    for (int i = 0; i < touchedCells.size(); i++) {
      int cell = touchedCells.getInt(i);
      agree =
          agree
              && touchedInCell[0][cell] == touchedInCell[1][cell]
              && split(cell, cells.end[cell] - touchedInCell[0][cell]);
      touchedInCell[0][cell] = 0;
      touchedInCell[1][cell] = 0;
      meter.add(4);
    }
    touchedCells.clear();
    for (int graph = 0; graph < 2; graph++) {
      for (int i = 0; i < touched[graph].size(); i++) {
        neighbourCounts[graph][touched[graph].getInt(i)] = 0;
      }
      steps += 12L * touched[graph].size();
      meter.add(touched[graph].size());
      touched[graph].clear();
    }
    return agree;
  }

  private void countNeighbours(int graph, int from, int to, int direction) {
    Adjacency arcs = graphs[graph].arcs(direction);
    int[] targets = arcs.targets();
    int[] count = neighbourCounts[graph];
    for (int place = from; place < to; place++) {
      int v = cells.vertexAt[graph][place];
      steps += 4L + arcs.degree(v);
      for (int arc = arcs.offsets()[v], end = arcs.offsets()[v + 1]; arc < end; arc++) {
        if (count[targets[arc]]++ == 0) {
          touched[graph].add(targets[arc]);
        }
      }
      meter.add(4L + arcs.degree(v));
    }
  }

  /** Moves the vertices that have a neighbour in the splitting cell to the ends of their cells. */
  private void moveTouchedToEnds(int graph) {
    for (int i = 0; i < touched[graph].size(); i++) {
      int v = touched[graph].getInt(i);
      int cell = cells.cellOf[graph][v];
      if (touchedInCell[0][cell] + touchedInCell[1][cell] == 0) {
        touchedCells.add(cell);
      }
      cells.move(graph, v, cells.end[cell] - ++touchedInCell[graph][cell]);
      meter.add(4);
    }
  }

  /** Splits a cell by the neighbour counts, which are 0 for the vertices before {@code first}. */
  private boolean split(int cell, int first) {
    int end = cells.end[cell];
    sortByNeighbourCount(0, first, end);
    sortByNeighbourCount(1, first, end);
    for (int place = first; place < end; place++) {
      meter.add(4);
      if (neighbourCountAt(0, place) != neighbourCountAt(1, place)) {
        return false;
      }
    }
    int firstNew = cells.count;
    for (int place = end - 1; place >= first && place > cells.start[cell]; place--) {
      meter.add(2);
      if (neighbourCountAt(0, place - 1) != neighbourCountAt(0, place)) {
        cells.splitOff(cell, place);
      }
    }
    int largest = cell;
    for (int piece = firstNew; !Bitmaps.get(isPending, cell) && piece < cells.count; piece++) {
      largest = cells.size(piece) > cells.size(largest) ? piece : largest;
    }
    for (int piece = firstNew; piece < cells.count; piece++) {
      enqueue(piece == largest ? cell : piece);
    }
    return true;
  }

  private int neighbourCountAt(int graph, int place) {
    return neighbourCounts[graph][cells.vertexAt[graph][place]];
  }

  private void sortByNeighbourCount(int graph, int from, int to) {
    int place = from + 1;
    while (place < to && neighbourCountAt(graph, place - 1) <= neighbourCountAt(graph, place)) {
      place++;
    }
    meter.add(place - from);
    if (place >= to) {
      return;
    }
    keys = LongArrays.grow(keys, to - from, 0);
    for (int i = 0; i < to - from; i++) {
      keys[i] = ((long) neighbourCountAt(graph, from + i) << 32) | cells.vertexAt[graph][from + i];
    }
    sortKeys(to - from);
    for (int i = 0; i < to - from; i++) {
      cells.move(graph, (int) keys[i], from + i);
    }
  }

  private void sortKeys(int count) {
    if (count <= LONGEST_UNINTERRUPTED_SORT) {
      LongArrays.unstableSort(keys, 0, count);
      meter.add(8L * count);
    } else {
      LongArrays.quickSort(
          keys,
          0,
          count,
          (a, b) -> {
            meter.add(1);
            return Long.compare(a, b);
          });
    }
  }
}
