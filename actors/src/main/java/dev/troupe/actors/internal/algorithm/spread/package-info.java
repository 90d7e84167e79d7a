/** Simulated outbreaks, in batches of runs. */
@NullMarked
package dev.troupe.actors.internal.algorithm.spread;

import org.jspecify.annotations.NullMarked;
