/**
 * A package for each algorithm, with its plan and what its workers do, and the two lists of them
 * all.
 */
@NullMarked
package dev.troupe.actors.internal.algorithm;

import org.jspecify.annotations.NullMarked;
