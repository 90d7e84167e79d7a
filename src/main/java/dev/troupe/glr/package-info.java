/** Communities, and the ranks that Gateway Local Rank builds on them. */
@NullMarked
package dev.troupe.glr;

import org.jspecify.annotations.NullMarked;
