/** The tasks of a search for a pattern or an isomorphism. */
@NullMarked
package dev.troupe.protocol.internal.task.match;

import org.jspecify.annotations.NullMarked;
