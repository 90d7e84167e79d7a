/** Exact distances from a stored index of hub labels. */
@NullMarked
package dev.troupe.distance;

import org.jspecify.annotations.NullMarked;
