/**
 * The mean size of a discrete SIR outbreak from each seed, found by bond percolation (Newman 2002):
 * keep each edge with its chance of infection, and count what the seed reaches. A run takes a few
 * passes over the edges, for all seeds together.
 *
 * <p>Read {@link SirSimulation} and {@link Transmission}. On a directed graph, {@link Condensation}
 * merges the cycles and {@link DescendantCounts} counts what is downstream.
 */
@NullMarked
package dev.troupe.spread.internal;

import org.jspecify.annotations.NullMarked;
