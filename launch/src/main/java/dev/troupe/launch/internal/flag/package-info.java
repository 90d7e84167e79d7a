/** The groups of flags that several commands share. */
@NullMarked
package dev.troupe.launch.internal.flag;

import org.jspecify.annotations.NullMarked;
