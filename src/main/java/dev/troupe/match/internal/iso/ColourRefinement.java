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

  /**
   * By graph: each vertex's arcs from the splitter, the vertices that have any, and those by cell.
   */
  private final int[][] hits;

  private final IntArrayList[] struck = {new IntArrayList(), new IntArrayList()};
  private final int[][] struckInCell;
  private final IntArrayList struckCells = new IntArrayList();
  private final WorkMeter meter = new WorkMeter();
  private long[] keys = new long[16];
  private long steps;

  ColourRefinement(ColouredGraph first, ColouredGraph second, OrderedPartition cells) {
    graphs = new ColouredGraph[] {first, second};
    this.cells = cells;
    isPending = Bitmaps.empty(first.size());
    hits = new int[2][first.size()];
    struckInCell = new int[2][first.size()];
  }

  void enqueue(int cell) {
    if (!Bitmaps.get(isPending, cell)) {
      Bitmaps.set(isPending, cell);
      pending.enqueue(cell);
    }
  }

  /** Whether the graphs agreed all the way. */
  boolean run() {
    boolean agree = true;
    while (!pending.isEmpty()) {
      int splitter = pending.dequeueInt();
      Bitmaps.clear(isPending, splitter);
      meter.book(4);
      int from = cells.start[splitter];
      int to = cells.end[splitter];
      for (int side = 0; agree && side < graphs[0].sides(); side++) {
        agree =
            cells.count < graphs[0].size() ? splitBy(from, to, side) : keepsArcs(from, to, side);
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
  private boolean keepsArcs(int from, int to, int side) {
    boolean agree = true;
    for (int place = from; agree && place < to; place++) {
      agree =
          graphs[0].side(side).degree(cells.vertexAt[0][place])
              == graphs[1].side(side).degree(cells.vertexAt[1][place]);
      mark(0, place, side, 1);
      agree &= mark(1, place, side, 0);
      mark(0, place, side, 0);
    }
    return agree;
  }

  /** Marks the places of a vertex's neighbours, and tells whether all of them had a mark. */
  private boolean mark(int graph, int place, int side, int mark) {
    Adjacency arcs = graphs[graph].side(side);
    int v = cells.vertexAt[graph][place];
    int all = 1;
    for (int arc = arcs.offsets()[v], end = arcs.offsets()[v + 1]; arc < end; arc++) {
      int neighbour = cells.placeOf[graph][arcs.targets()[arc]];
      all &= hits[0][neighbour];
      hits[0][neighbour] = mark;
    }
    steps += 2L + arcs.degree(v);
    meter.book(2L + arcs.degree(v));
    return all == 1;
  }

  private boolean splitBy(int from, int to, int side) {
    strike(0, from, to, side);
    strike(1, from, to, side);
    gather(0);
    gather(1);
    boolean agree = struck[0].size() == struck[1].size();
    for (int i = 0; i < struckCells.size(); i++) {
      int cell = struckCells.getInt(i);
      agree =
          agree
              && struckInCell[0][cell] == struckInCell[1][cell]
              && split(cell, cells.end[cell] - struckInCell[0][cell]);
      struckInCell[0][cell] = 0;
      struckInCell[1][cell] = 0;
      meter.book(4);
    }
    struckCells.clear();
    for (int graph = 0; graph < 2; graph++) {
      for (int i = 0; i < struck[graph].size(); i++) {
        hits[graph][struck[graph].getInt(i)] = 0;
      }
      steps += 12L * struck[graph].size();
      meter.book(struck[graph].size());
      struck[graph].clear();
    }
    return agree;
  }

  private void strike(int graph, int from, int to, int side) {
    Adjacency arcs = graphs[graph].side(side);
    int[] targets = arcs.targets();
    int[] count = hits[graph];
    for (int place = from; place < to; place++) {
      int v = cells.vertexAt[graph][place];
      steps += 4L + arcs.degree(v);
      for (int arc = arcs.offsets()[v], end = arcs.offsets()[v + 1]; arc < end; arc++) {
        if (count[targets[arc]]++ == 0) {
          struck[graph].add(targets[arc]);
        }
      }
      meter.book(4L + arcs.degree(v));
    }
  }

  /** Moves the struck vertices to the ends of their cells. */
  private void gather(int graph) {
    for (int i = 0; i < struck[graph].size(); i++) {
      int v = struck[graph].getInt(i);
      int cell = cells.cellOf[graph][v];
      if (struckInCell[0][cell] + struckInCell[1][cell] == 0) {
        struckCells.add(cell);
      }
      cells.move(graph, v, cells.end[cell] - ++struckInCell[graph][cell]);
      meter.book(4);
    }
  }

  /** Splits a cell by hits, of which the vertices before {@code first} have none. */
  private boolean split(int cell, int first) {
    int end = cells.end[cell];
    sortByHits(0, first, end);
    sortByHits(1, first, end);
    for (int place = first; place < end; place++) {
      meter.book(4);
      if (hitsAt(0, place) != hitsAt(1, place)) {
        return false;
      }
    }
    int firstNew = cells.count;
    for (int place = end - 1; place >= first && place > cells.start[cell]; place--) {
      meter.book(2);
      if (hitsAt(0, place - 1) != hitsAt(0, place)) {
        cells.splitOff(cell, place);
      }
    }
    int spared = cell;
    for (int piece = firstNew; !Bitmaps.get(isPending, cell) && piece < cells.count; piece++) {
      spared = cells.size(piece) > cells.size(spared) ? piece : spared;
    }
    for (int piece = firstNew; piece < cells.count; piece++) {
      enqueue(piece == spared ? cell : piece);
    }
    return true;
  }

  private int hitsAt(int graph, int place) {
    return hits[graph][cells.vertexAt[graph][place]];
  }

  private void sortByHits(int graph, int from, int to) {
    int place = from + 1;
    while (place < to && hitsAt(graph, place - 1) <= hitsAt(graph, place)) {
      place++;
    }
    meter.book(place - from);
    if (place >= to) {
      return;
    }
    keys = LongArrays.grow(keys, to - from, 0);
    for (int i = 0; i < to - from; i++) {
      keys[i] = ((long) hitsAt(graph, from + i) << 32) | cells.vertexAt[graph][from + i];
    }
    sortKeys(to - from);
    for (int i = 0; i < to - from; i++) {
      cells.move(graph, (int) keys[i], from + i);
    }
  }

  private void sortKeys(int count) {
    if (count <= LONGEST_UNINTERRUPTED_SORT) {
      LongArrays.unstableSort(keys, 0, count);
      meter.book(8L * count);
    } else {
      LongArrays.quickSort(
          keys,
          0,
          count,
          (a, b) -> {
            meter.book(1);
            return Long.compare(a, b);
          });
    }
  }
}
