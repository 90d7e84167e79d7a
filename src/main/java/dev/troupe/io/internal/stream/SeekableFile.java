package dev.troupe.io.internal.stream;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** A file that holds an input's content, for a format that is read from its end. */
public record SeekableFile(Path path, boolean isCopy) implements Closeable {
  /** Content that is compressed, or comes from a stream, is copied to a temporary file. */
  public static SeekableFile of(UnpackedInput input) throws IOException {
    return input.plainFile().isPresent()
        ? new SeekableFile(input.plainFile().get(), false)
        : new SeekableFile(TemporaryFiles.copy(input.stream()), true);
  }

  @Override
  public void close() throws IOException {
    if (isCopy) {
      TemporaryFiles.discard(path);
    }
  }
}
