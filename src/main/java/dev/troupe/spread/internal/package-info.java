/**
 * The mean size of a discrete SIR outbreak from each seed, found by bond percolation (Newman 2002):
 * keep each edge with probability β, and count what the seed reaches.
 *
 * <p>On an undirected graph a run takes one pass over the edges for all seeds together. On a
 * directed one it can take a search for each seed. Read {@link SirSimulation}, and then {@link
 * ReachCounter} for the directed case.
 */
@NullMarked
package dev.troupe.spread.internal;

import org.jspecify.annotations.NullMarked;
