package dev.troupe.distance.internal.order;

import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;

/**
 * Draws the roots of SamPG's trees without replacement: no vertex comes again until all that are
 * not hubs have come. Independent draws would count some vertices' paths twice and miss others, and
 * that noise makes the labels larger wherever the trees are about as many as the vertices.
 */
final class RootSampler {
  private final Rng random;

  /** The vertices drawn in this pass, then those still to be drawn, and then unused room. */
  private final int[] pool;

  private int drawn;
  private int size;

  RootSampler(int vertices, long seed) {
    random = new Rng(seed);
    pool = SlicedLoops.identity(vertices);
    size = vertices;
  }

  /** The next root. Some vertex must not be a hub yet, and a hub must stay one. */
  int next(IntPredicate isHub) {
    while (true) {
      drawn = drawn == size ? 0 : drawn;
      IntArrays.swap(pool, drawn, drawn + random.nextInt(size - drawn));
      if (!isHub.test(pool[drawn])) {
        return pool[drawn++];
      }
      pool[drawn] = pool[--size];
    }
  }
}
