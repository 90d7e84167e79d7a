/** The tasks for batches of Expected Force. */
@NullMarked
package dev.troupe.protocol.internal.task.exf;

import org.jspecify.annotations.NullMarked;
