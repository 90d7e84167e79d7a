/**
 * Splits text into rows and fields for the line-based readers, and has other helpers for text. Not
 * part of the public API.
 */
@NullMarked
package dev.troupe.io.internal.text;

import org.jspecify.annotations.NullMarked;
