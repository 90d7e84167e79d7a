/** The entry point for programs that have an ActorSystem of their own. */
@NullMarked
package dev.troupe.actors;

import org.jspecify.annotations.NullMarked;
