/** The graphs, indexes and tables that a session keeps in memory, in place of files. */
@NullMarked
package dev.troupe.launch.internal.held;

import org.jspecify.annotations.NullMarked;
