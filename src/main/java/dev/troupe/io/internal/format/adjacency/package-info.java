/** Adjacency matrices, adjacency lists and SIF. */
@NullMarked
package dev.troupe.io.internal.format.adjacency;

import org.jspecify.annotations.NullMarked;
