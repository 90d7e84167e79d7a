/** A class for each command. Not part of the public API. */
@NullMarked
package dev.troupe.launch.internal.command;

import org.jspecify.annotations.NullMarked;
