/**
 * The command line's entry point, and what one run of a command shares. Not part of the public API.
 */
@NullMarked
package dev.troupe.launch.internal;

import org.jspecify.annotations.NullMarked;
