/** How a worker runs a task: in time slices, with the blocks and the scratch memory of its job. */
@NullMarked
package dev.troupe.actors.internal.task;

import org.jspecify.annotations.NullMarked;
