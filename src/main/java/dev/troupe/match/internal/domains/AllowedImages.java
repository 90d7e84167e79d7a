package dev.troupe.match.internal.domains;

import dev.troupe.internal.Bitmaps;
import java.util.Arrays;

/**
 * After a vertex has been given its image, this computes which images remain for another pattern
 * vertex, from how the two are related. A relation is a number: bit 0 for an arc to the other, bit
 * 1 for an arc from it, and above them the count of common neighbours, up to 4.
 */
final class AllowedImages {
  static final int ARCS = 1 << SupplementalGraphs.OUT | 1 << SupplementalGraphs.IN;

  private final long[][] matrices;
  private final boolean induced;
  private final long[][] byRelation;
  private int image;

  /** A bit for each relation whose set has been computed for the present image. */
  private int known;

  AllowedImages(SupplementalGraphs target, boolean induced) {
    matrices = target.matrices().toArray(long[][]::new);
    this.induced = induced;
    byRelation =
        new long[(SupplementalGraphs.MOST_SHARED + 1) << SupplementalGraphs.SHARED][target.words()];
  }

  void choose(int vertex) {
    image = vertex;
    known = 0;
  }

  long[] by(int relation) {
    if ((known >>> relation & 1) == 0) {
      known |= 1 << relation;
      compute(relation, byRelation[relation]);
    }
    return byRelation[relation];
  }

  private void compute(int relation, long[] allowed) {
    Arrays.fill(allowed, -1);
    Bitmaps.clear(allowed, image);
    for (int arc = SupplementalGraphs.OUT; arc <= SupplementalGraphs.IN; arc++) {
      boolean present = (relation >> arc & 1) != 0;
      if (present || induced) {
        restrict(allowed, arc, present ? 0 : -1);
      }
    }
    int shared = relation >> SupplementalGraphs.SHARED;
    if (shared > 0) {
      restrict(allowed, SupplementalGraphs.SHARED + shared - 1, 0);
    }
  }

  /**
   * Intersects the set with the image's row of a matrix, or with the complement of that row if
   * {@code flip} is -1.
   */
  private void restrict(long[] allowed, int matrix, long flip) {
    for (int w = 0; w < allowed.length; w++) {
      allowed[w] &= matrices[matrix][image * allowed.length + w] ^ flip;
    }
  }
}
