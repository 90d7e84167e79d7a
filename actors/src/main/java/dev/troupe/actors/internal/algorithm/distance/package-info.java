/** The job that builds an index of hub labels. */
@NullMarked
package dev.troupe.actors.internal.algorithm.distance;

import org.jspecify.annotations.NullMarked;
