/**
 * Connected components. The weak ones come from union-find in nearly linear time, and need only one
 * range of the edges at a time: {@link SpanningForest} reduces a range to the edges that join
 * something. The strong ones come from Tarjan's (1972) search in linear time, which needs the whole
 * graph.
 */
@NullMarked
package dev.troupe.components.internal;

import org.jspecify.annotations.NullMarked;
