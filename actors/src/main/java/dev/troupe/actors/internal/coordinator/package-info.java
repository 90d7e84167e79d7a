/** The actor that runs jobs, keeps their deadlines and answers their submitters. */
@NullMarked
package dev.troupe.actors.internal.coordinator;

import org.jspecify.annotations.NullMarked;
