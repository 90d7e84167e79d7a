/** The task for the pruned searches of a label builder. */
@NullMarked
package dev.troupe.protocol.internal.task.distance;

import org.jspecify.annotations.NullMarked;
