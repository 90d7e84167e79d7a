/** The job that finds communities. */
@NullMarked
package dev.troupe.job.internal.communities;

import org.jspecify.annotations.NullMarked;
