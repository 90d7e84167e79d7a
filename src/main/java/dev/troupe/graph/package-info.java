/** Immutable graphs whose vertices are numbered in vertex order and keep their own names. */
@NullMarked
package dev.troupe.graph;

import org.jspecify.annotations.NullMarked;
