/** The library's front door, which shows no Akka type. */
@NullMarked
package dev.troupe;

import org.jspecify.annotations.NullMarked;
