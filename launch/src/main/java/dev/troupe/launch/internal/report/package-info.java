/** The web page that {@code troupe report} writes. Not part of the public API. */
@NullMarked
package dev.troupe.launch.internal.report;

import org.jspecify.annotations.NullMarked;
