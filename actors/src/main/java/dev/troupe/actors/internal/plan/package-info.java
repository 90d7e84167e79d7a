/**
 * Each job as a state machine that issues tasks and folds their results. Not part of the public
 * API.
 */
@NullMarked
package dev.troupe.actors.internal.plan;

import org.jspecify.annotations.NullMarked;
