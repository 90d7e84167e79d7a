/** Arcs with exact integer lengths, and shortest paths along them. */
@NullMarked
package dev.troupe.graph.internal.paths;

import org.jspecify.annotations.NullMarked;
