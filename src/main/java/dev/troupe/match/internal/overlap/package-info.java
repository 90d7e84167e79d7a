/** Counts a disconnected pattern from the counts of its parts and of their overlaps. */
@NullMarked
package dev.troupe.match.internal.overlap;

import org.jspecify.annotations.NullMarked;
