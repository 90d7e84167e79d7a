package dev.troupe.match;

/**
 * One occurrence of a pattern: a distinct vertex of the target for each of its own. Immutable, and
 * checked against both graphs before anybody sees it.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface Mapping {
  /** The number of the pattern's vertices. */
  int size();

  /** The target's vertex that stands for one of the pattern's. */
  int image(int vertex);
}
