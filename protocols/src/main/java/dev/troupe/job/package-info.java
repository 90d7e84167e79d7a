/** The jobs that Troupe runs, and what can be known of a run. No Akka type appears here. */
@NullMarked
package dev.troupe.job;

import org.jspecify.annotations.NullMarked;
