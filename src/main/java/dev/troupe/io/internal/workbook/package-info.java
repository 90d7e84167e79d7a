/** Reads and writes {@code .xlsx} workbooks with fastexcel. Not part of the public API. */
@NullMarked
package dev.troupe.io.internal.workbook;

import org.jspecify.annotations.NullMarked;
