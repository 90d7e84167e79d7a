/** The tasks of each algorithm. Not part of the public API. */
@NullMarked
package dev.troupe.protocol.internal.task;

import org.jspecify.annotations.NullMarked;
