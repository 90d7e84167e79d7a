/** Simulated outbreaks, in batches of runs. */
@NullMarked
package dev.troupe.job.internal.spread;

import org.jspecify.annotations.NullMarked;
