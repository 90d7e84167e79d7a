/** How commands open their graphs and side files. */
@NullMarked
package dev.troupe.launch.internal.input;

import org.jspecify.annotations.NullMarked;
