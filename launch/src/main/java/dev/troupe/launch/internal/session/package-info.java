/** A JVM that runs many commands for one client, over its standard input and output. */
@NullMarked
package dev.troupe.launch.internal.session;

import org.jspecify.annotations.NullMarked;
