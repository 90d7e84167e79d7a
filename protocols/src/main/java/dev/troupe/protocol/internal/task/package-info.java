/**
 * The tasks that may be sent to a node, with a package for each algorithm. They hold data alone.
 */
@NullMarked
package dev.troupe.protocol.internal.task;

import org.jspecify.annotations.NullMarked;
