/** What a task is, and what a worker offers it: the blocks and the scratch memory of its job. */
@NullMarked
package dev.troupe.job.internal.task;

import org.jspecify.annotations.NullMarked;
