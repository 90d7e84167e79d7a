/** The arrays behind a graph, and how they are built. Not part of the public API. */
@NullMarked
package dev.troupe.graph.internal;

import org.jspecify.annotations.NullMarked;
