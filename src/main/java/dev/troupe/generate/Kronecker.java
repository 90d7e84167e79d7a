package dev.troupe.generate;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.internal.Rng;
import java.util.List;

/**
 * Generates a Kronecker graph by R-MAT. Like Graph500, it uses the quadrant probabilities 0.57,
 * 0.19, 0.19 and 0.05, and permutes the vertex numbers at random.
 */
final class Kronecker {
  private static final int DRAWS_PER_BATCH = 1 << 15;
  private static final long A = (long) (0.57 * 0x1p32);
  private static final long AB = (long) (0.76 * 0x1p32);
  private static final long ABC = (long) (0.95 * 0x1p32);

  private Kronecker() {}

  static List<EdgeBatch> draw(int scale, long draws, long seed) {
    int[] labels = new Rng(seed).permutation(1 << scale);
    EdgeBatch[] batches = new EdgeBatch[(int) ((draws + DRAWS_PER_BATCH - 1) / DRAWS_PER_BATCH)];
    ParallelLoops.forEach(
        batches.length,
        b -> {
          int count = (int) Math.min(DRAWS_PER_BATCH, draws - (long) b * DRAWS_PER_BATCH);
          batches[b] = batch(scale, count, labels, Rng.stream(seed, b));
        });
    return List.of(batches);
  }

  private static EdgeBatch batch(int scale, int draws, int[] labels, Rng random) {
    EdgeBatch batch = new EdgeBatch(draws);
    for (int i = 0; i < draws; i++) {
      int row = 0;
      int column = 0;
      for (int bit = 0; bit < scale; bit++) {
        long chance = random.nextLong() >>> 32;
        int quadrant =
            (int) (((A - chance) >>> 63) + ((AB - chance) >>> 63) + ((ABC - chance) >>> 63));
        row = row << 1 | quadrant >> 1;
        column = column << 1 | (quadrant & 1);
      }
      if (row != column) {
        batch.add(labels[row], labels[column]);
      }
    }
    return batch;
  }
}
