/** Pattern search and isomorphism, as tasks that split when a worker is idle. */
@NullMarked
package dev.troupe.job.internal.match;

import org.jspecify.annotations.NullMarked;
