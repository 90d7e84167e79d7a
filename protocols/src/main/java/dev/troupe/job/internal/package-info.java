/** What each job holds, for its plan to read. */
@NullMarked
package dev.troupe.job.internal;

import org.jspecify.annotations.NullMarked;
