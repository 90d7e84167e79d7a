/** Looks for vertex names that are probably mistakes, in whichever format they were read. */
@NullMarked
package dev.troupe.io.internal.spelling;

import org.jspecify.annotations.NullMarked;
