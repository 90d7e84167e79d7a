package dev.troupe.spread;

/**
 * Vertices that were chosen together, to be made immune or to start an outbreak. Its figures come
 * from other runs than those that made the choice. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface ChosenSet {
  /** The vertices, the most useful first. */
  int[] vertices();

  /**
   * The mean outbreak with the first {@code count} of them. A count of 0 stands for doing nothing.
   */
  Estimate outbreak(int count);

  /** The mean outbreak with as many of the candidates that have the highest strengths. */
  Estimate outbreakByStrength(int count);

  /** The mean outbreak with as many candidates drawn at random. */
  Estimate outbreakAtRandom(int count);
}
