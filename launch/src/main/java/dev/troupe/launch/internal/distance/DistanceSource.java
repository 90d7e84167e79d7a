package dev.troupe.launch.internal.distance;

import dev.troupe.graph.Vertices;
import dev.troupe.launch.internal.flag.TableFlags;
import dev.troupe.launch.internal.output.DistanceRows;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.io.IOException;

/** What the distance command gets its answers from. */
public sealed interface DistanceSource permits IndexDistances, GraphDistances {
  /** The pairs that are asked about, which can be read once. */
  @FunctionalInterface
  interface Pairs {
    void forEach(IntIntBiConsumer consumer) throws IOException;
  }

  Vertices vertices();

  boolean isWeighted();

  void printPairs(Pairs pairs, boolean withPaths, DistanceRows rows) throws IOException;

  void printTable(int[] sources, int[] targets, TableFlags flags, DistanceRows rows);
}
