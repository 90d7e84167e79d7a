/** The task for a batch of Expected Force. */
@NullMarked
package dev.troupe.protocol.internal.task.exf;

import org.jspecify.annotations.NullMarked;
