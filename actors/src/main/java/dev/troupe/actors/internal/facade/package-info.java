/** The implementation of the API for callers that are not actors. */
@NullMarked
package dev.troupe.actors.internal.facade;

import org.jspecify.annotations.NullMarked;
