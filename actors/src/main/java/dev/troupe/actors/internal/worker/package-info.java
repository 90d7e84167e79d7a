/** The actor that runs tasks in time slices. */
@NullMarked
package dev.troupe.actors.internal.worker;

import org.jspecify.annotations.NullMarked;
