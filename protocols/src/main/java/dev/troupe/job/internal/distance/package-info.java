/** The job that builds an index of hub labels, and the jobs that find distances without one. */
@NullMarked
package dev.troupe.job.internal.distance;

import org.jspecify.annotations.NullMarked;
