/** The one backtracking loop, which can pause and hand over part of its tree. */
@NullMarked
package dev.troupe.match.internal.search;

import org.jspecify.annotations.NullMarked;
