/** Pattern search and isomorphism, as tasks that split when a worker is idle. */
@NullMarked
package dev.troupe.actors.internal.algorithm.match;

import org.jspecify.annotations.NullMarked;
