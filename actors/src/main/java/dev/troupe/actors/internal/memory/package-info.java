/** Decides which jobs may run at once in a coordinator's JVM or on a node. */
@NullMarked
package dev.troupe.actors.internal.memory;

import org.jspecify.annotations.NullMarked;
