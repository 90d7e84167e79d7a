/** Random and regular graphs for experiments. */
@NullMarked
package dev.troupe.generate;

import org.jspecify.annotations.NullMarked;
