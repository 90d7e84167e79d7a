package dev.troupe.distance.internal.bitparallel;

import dev.troupe.internal.Prefetch;
import java.util.Arrays;

/** What a finished index asks of its {@link BitParallelLabels}, wherever they are kept. */
public interface RootDistances {

  /** Whether the roots reach a vertex. */
  boolean reaches(int vertex);

  /** Reads what a query needs of a vertex, and returns a value for {@link Prefetch#keep}. */
  long prefetch(int vertex);

  /** The lesser of a known distance and the shortest path through any root or its neighbours. */
  long improveDistance(int a, int b, long known);

  /** Like {@link #improveDistance}, for each source and the target at the same place. */
  default void improveDistances(int[] sources, int[] targets, long[] known) {
    Arrays.setAll(known, i -> improveDistance(sources[i], targets[i], known[i]));
  }

  long entryCount();
}
