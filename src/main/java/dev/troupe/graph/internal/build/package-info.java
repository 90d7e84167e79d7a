/** Turns lists of edges into compressed sparse rows, on all cores. */
@NullMarked
package dev.troupe.graph.internal.build;

import org.jspecify.annotations.NullMarked;
