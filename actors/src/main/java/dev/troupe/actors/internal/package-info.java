/**
 * The coordinator, its workers and the scheduling that all jobs share. Not part of the public API.
 */
@NullMarked
package dev.troupe.actors.internal;

import org.jspecify.annotations.NullMarked;
