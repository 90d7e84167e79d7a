/** A class for each command, and the flags that they share. Not part of the public API. */
@NullMarked
package dev.troupe.launch.internal.command;

import org.jspecify.annotations.NullMarked;
