package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * Follows one outbreak at a time, in time proportional to its size. Vertices can be shielded from
 * it for a while.
 */
final class OutbreakSearch {
  private static final byte SUSCEPTIBLE = 0;
  private static final byte INFECTED = 1;
  private static final byte SHIELDED = 2;

  /** A shielded vertex that would have been infected. */
  private static final byte EXPOSED = 3;

  private static final int VERTICES_AT_ONCE = 32;

  private final Adjacency arcs;
  private final LiveArcs live;
  private final byte[] states;
  private final IntArrayList infected = new IntArrayList();
  private final IntArrayList liveArcs = new IntArrayList();
  private final WorkMeter meter = new WorkMeter();
  private int recovered;
  private long steps;

  OutbreakSearch(Adjacency arcs, Epidemic epidemic) {
    this.arcs = arcs;
    live = new LiveArcs(arcs, epidemic);
    states = new byte[arcs.vertexCount()];
    IntStream.of(Bitmaps.toArray(epidemic.immune())).forEach(this::shield);
  }

  /** Begins an outbreak in which nobody is infected yet. */
  void begin(Rng random) {
    for (int i = 0; i < infected.size(); i++) {
      states[infected.getInt(i)] = SUSCEPTIBLE;
    }
    infected.clear();
    recovered = 0;
    live.begin(random);
  }

  void infect(int vertex) {
    if (states[vertex] == SUSCEPTIBLE) {
      states[vertex] = INFECTED;
      infected.add(vertex);
    } else if (states[vertex] == SHIELDED) {
      states[vertex] = EXPOSED;
    }
  }

  void shield(int vertex) {
    states[vertex] = SHIELDED;
  }

  /** Takes a vertex's shield away, and infects it if it has been exposed. */
  void unshield(int vertex) {
    boolean wasExposed = states[vertex] == EXPOSED;
    states[vertex] = SUSCEPTIBLE;
    if (wasExposed) {
      infect(vertex);
    }
  }

  /** Lets the outbreak run to its end, and returns its size. */
  int spread() {
    spreadUntil(-1);
    return infected.size();
  }

  /** Lets the outbreak run until it ends or infects this vertex, and returns whether it has. */
  boolean spreadUntil(int vertex) {
    while (recovered < infected.size() && (vertex < 0 || states[vertex] != INFECTED)) {
      // Drawing the arcs of many vertices before reading their heads overlaps the cache misses.
      int last = Math.min(infected.size(), recovered + VERTICES_AT_ONCE);
      long work = 0;
      liveArcs.clear();
      while (recovered < last) {
        int v = infected.getInt(recovered++);
        int end = arcs.offsets()[v + 1];
        work += live.stepsFor(arcs.degree(v));
        for (int arc = live.next(arcs.offsets()[v], end);
            arc < end;
            arc = live.next(arc + 1, end)) {
          liveArcs.add(arc);
        }
      }
      int[] heads = liveArcs.elements();
      for (int i = 0; i < liveArcs.size(); i++) {
        heads[i] = arcs.targets()[heads[i]];
      }
      for (int i = 0; i < liveArcs.size(); i++) {
        infect(heads[i]);
      }
      work += liveArcs.size();
      steps += work;
      meter.add(8 * work);
    }
    return vertex >= 0 && states[vertex] == INFECTED;
  }

  IntArrayList infected() {
    return infected;
  }

  /** The work of all outbreaks so far. */
  long steps() {
    return steps;
  }
}
