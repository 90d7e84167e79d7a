/** Which worker gets which task, and what is handed out again when one fails. */
@NullMarked
package dev.troupe.actors.internal.scheduler;

import org.jspecify.annotations.NullMarked;
