package dev.troupe.distance.internal.bitparallel;

import dev.troupe.io.internal.binary.MappedSection;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bit-parallel labels in a mapped file. A query copies those of its two vertices, and asks the
 * copy.
 */
public final class MappedRootDistances implements RootDistances {

  private final int roots;
  private final int vertices;
  private final MappedSection distancesAndDigests;
  private final MappedSection sets;
  private final @Nullable MappedSection remoteHops;
  private final ThreadLocal<BitParallelLabels> ofTwoVertices;

  /**
   * Reads bit-parallel labels from the mapped sections of an index file. {@code roots} must be
   * above 0.
   */
  public MappedRootDistances(
      int roots,
      int vertices,
      MappedSection distancesAndDigests,
      MappedSection sets,
      @Nullable MappedSection remoteHops) {
    this.remoteHops = remoteHops;
    this.roots = roots;
    this.vertices = vertices;
    this.distancesAndDigests = distancesAndDigests;
    this.sets = sets;
    ofTwoVertices = ThreadLocal.withInitial(() -> BitParallelLabels.allocate(roots, 2, new int[2]));
  }

  @Override
  public boolean reaches(int vertex) {
    return (distancesAndDigests.longAt((long) vertex * (roots / 4)) & 0xFF)
        != BitParallelLabels.UNREACHED;
  }

  @Override
  public long prefetch(int vertex) {
    return distancesAndDigests.longAt((long) vertex * (roots / 4));
  }

  @Override
  public long improveDistance(int a, int b, long known) {
    BitParallelLabels copy = ofTwoVertices.get();
    for (int place = 0; place < 2; place++) {
      long vertex = place == 0 ? a : b;
      distancesAndDigests.copy(
          vertex * (roots / 4), copy.distancesAndDigests(), place * (roots / 4), roots / 4);
      sets.copy(2 * vertex * roots, copy.sets().page(place), copy.sets().start(place), 2 * roots);
      copy.remoteHops()[place] = remoteHops == null ? 0 : remoteHops.intAt(vertex);
    }
    return copy.improveDistance(0, 1, known);
  }

  @Override
  public long entryCount() {
    return roots * IntStream.range(0, vertices).filter(this::reaches).count();
  }
}
