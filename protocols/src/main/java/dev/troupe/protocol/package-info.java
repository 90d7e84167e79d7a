/** The messages with which an actor submits and cancels a job, and gets its answer. */
@NullMarked
package dev.troupe.protocol;

import org.jspecify.annotations.NullMarked;
