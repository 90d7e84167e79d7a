package dev.troupe.io.internal.parquet;

import dev.troupe.graph.BadInputException;

/** Tells a program that embeds Troupe without the optional Parquet library what it lacks. */
public final class ParquetLibrary {
  private ParquetLibrary() {}

  /** Call this before any other class of this package is used for the file. */
  public static void require(String file) {
    try {
      Class.forName(
          "org.apache.parquet.hadoop.ParquetFileReader",
          false,
          ParquetLibrary.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new BadInputException(
          file
              + ": Parquet needs the library blue.strategic.parquet:parquet-floor; add it to the class path",
          e);
    }
  }
}
