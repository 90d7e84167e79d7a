/** The jobs that run a vertex function in batches of seeds, and a vertex program in ranges. */
@NullMarked
package dev.troupe.job.internal.vertex;

import org.jspecify.annotations.NullMarked;
