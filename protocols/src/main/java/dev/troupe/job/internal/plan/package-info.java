/**
 * What a plan is, and what the runtime offers it. A plan submits the tasks of one job, phase by
 * phase, and puts their results together.
 */
@NullMarked
package dev.troupe.job.internal.plan;

import org.jspecify.annotations.NullMarked;
