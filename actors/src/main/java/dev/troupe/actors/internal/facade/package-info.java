/** The runtime as callers who are not actors use it. */
@NullMarked
package dev.troupe.actors.internal.facade;

import org.jspecify.annotations.NullMarked;
