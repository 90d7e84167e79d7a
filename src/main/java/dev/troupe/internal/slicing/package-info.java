/** Lets a kernel pause in its long loops, so that its worker can read its mailbox. */
@NullMarked
package dev.troupe.internal.slicing;

import org.jspecify.annotations.NullMarked;
