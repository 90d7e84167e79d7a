/**
 * The jobs behind the public interfaces. Each algorithm has a package here, with the record of its
 * job, its plan and its tasks.
 */
@NullMarked
package dev.troupe.job.internal;

import org.jspecify.annotations.NullMarked;
