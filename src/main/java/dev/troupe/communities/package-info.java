/** The ways to find communities. */
@NullMarked
package dev.troupe.communities;

import org.jspecify.annotations.NullMarked;
