/** The task for a batch of simulated outbreaks. */
@NullMarked
package dev.troupe.protocol.internal.task.spread;

import org.jspecify.annotations.NullMarked;
