/** The tasks of Gateway Local Rank. */
@NullMarked
package dev.troupe.protocol.internal.task.glr;

import org.jspecify.annotations.NullMarked;
