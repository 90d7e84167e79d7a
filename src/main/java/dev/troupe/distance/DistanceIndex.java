package dev.troupe.distance;

import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Vertices;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The exact distance between any two vertices, in about a microsecond. Immutable and thread-safe;
 * it needs neither its graph nor a runtime.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface DistanceIndex extends Vertices {
  /**
   * Loads an index, and checks all of it. One that would take more than half of the heap is
   * {@linkplain #map mapped} instead.
   *
   * @throws BadInputException if the file is damaged, newer than this Troupe, or no index
   */
  static DistanceIndex open(Path file) throws IOException {
    return IndexFile.read(UnpackedInput.open(file, (done, total) -> {}));
  }

  /**
   * Maps an index into memory. That takes a moment and hardly any heap, whatever its size, and the
   * JVMs of a machine share the memory. A query is slower than in a loaded index.
   *
   * <p>Each page is checked when it is first used, so it is a query that throws a {@link
   * BadInputException} if the page is damaged. The file may be deleted, or replaced as {@link
   * #write} does it. Do not overwrite it in place. Once it has been truncated, as {@code cp} does
   * first, queries throw that exception or the JVM's own {@link InternalError}. A writer that does
   * not truncate can change their answers.
   *
   * @throws BadInputException if the file is cut short, newer than this Troupe, or no index
   */
  static DistanceIndex map(Path file) throws IOException {
    return IndexFile.read(UnpackedInput.open(file, (done, total) -> {}), 0);
  }

  /** Saves this index. The file appears whole or not at all. */
  void write(Path file) throws IOException;

  /** The distance, or infinity if there is no path. This allocates nothing. */
  double distance(int source, int target);

  /**
   * The distance from each source to the target at the same place, or infinity where there is no
   * path. For thousands of pairs this is about twice as fast as asking for each, because their
   * waits for memory overlap.
   *
   * @throws BadInputException if the two arrays differ in length
   */
  double[] distances(int[] sources, int[] targets);

  /** The distance with all its digits, or empty if there is no path. */
  Optional<BigDecimal> exactDistance(int source, int target);

  /** The vertices of a shortest path, both ends included; none if there is no path. */
  int[] path(int source, int target);

  /**
   * Prepares some targets for tables, for the nearest few, and for all within a distance. That
   * takes about as long as one query for each target. A source then takes far less than that.
   */
  DistanceTargets targets(int... vertices);

  /**
   * The distance from each source, by row, to each target, by column; infinity where there is no
   * path.
   */
  double[][] table(int[] sources, int[] targets);

  /** Whether paths follow the direction of the edges. */
  boolean isDirected();

  /** Whether distances add up weights rather than hops. */
  boolean isWeighted();

  /** Whether some weight had to be rounded, so that any sum of them fits in 64 bits. */
  boolean isRounded();

  /** The order that it was built in; never {@link HubOrder#AUTO}. */
  HubOrder order();

  /** The (hub, distance) pairs that it stores. */
  long entryCount();
}
