/** Expected Force (Lawyer 2015), without a list of clusters. Not part of the public API. */
@NullMarked
package dev.troupe.exf.internal;

import org.jspecify.annotations.NullMarked;
