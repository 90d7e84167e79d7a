/** Tables that a session's client sends and receives as columns, and their uses as inputs. */
@NullMarked
package dev.troupe.launch.internal.frame;

import org.jspecify.annotations.NullMarked;
