/** The two ways in which the distance command answers: from an index, or by searching a graph. */
@NullMarked
package dev.troupe.launch.internal.distance;

import org.jspecify.annotations.NullMarked;
