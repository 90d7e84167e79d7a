/** The job that finds communities. */
@NullMarked
package dev.troupe.actors.internal.algorithm.communities;

import org.jspecify.annotations.NullMarked;
