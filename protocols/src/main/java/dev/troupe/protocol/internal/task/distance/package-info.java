/** The tasks that build an index, and those that find distances without one. */
@NullMarked
package dev.troupe.protocol.internal.task.distance;

import org.jspecify.annotations.NullMarked;
