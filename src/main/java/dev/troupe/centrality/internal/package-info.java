/**
 * The classic centralities, all of which ignore weights and self-loops. {@link CoreNumbers} takes
 * one pass over the edges. {@link PageRank} and {@link EigenvectorCentrality} take one for each
 * step of a power iteration. Betweenness and closeness take one for each source, and have packages
 * of their own.
 */
@NullMarked
package dev.troupe.centrality.internal;

import org.jspecify.annotations.NullMarked;
