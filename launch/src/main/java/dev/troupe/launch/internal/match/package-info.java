/** What {@code match} asks of one target or of many, and the rows that it prints. */
@NullMarked
package dev.troupe.launch.internal.match;

import org.jspecify.annotations.NullMarked;
