/** The job, the plan and the task of connected components. */
@NullMarked
package dev.troupe.job.internal.components;

import org.jspecify.annotations.NullMarked;
