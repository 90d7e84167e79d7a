/** The implementations of the job interfaces. They expose each job's parameters to its plan. */
@NullMarked
package dev.troupe.job.internal;

import org.jspecify.annotations.NullMarked;
