package dev.troupe.match.internal.search;

/**
 * A search, prepared once and immutable, from which each worker makes its own {@link SearchState}.
 */
public interface SearchProblem {}
