package dev.troupe.job.internal.centrality;

import dev.troupe.internal.InputChecks;
import dev.troupe.internal.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The vertices to search from: as many as the size, drawn at random, or all if there are no more.
 */
public record SourceSample(int size, long seed) {
  public static final SourceSample ALL = new SourceSample(Integer.MAX_VALUE, 1);

  public SourceSample {
    InputChecks.require(size >= 1, "the samples must be 1 or more");
  }

  /** In vertex order. */
  public int[] draw(int vertices) {
    return size >= vertices
        ? IntStream.range(0, vertices).toArray()
        : Arrays.stream(new Rng(seed).permutation(vertices), 0, size).sorted().toArray();
  }
}
