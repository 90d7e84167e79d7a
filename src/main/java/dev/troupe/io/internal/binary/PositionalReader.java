package dev.troupe.io.internal.binary;

import dev.troupe.io.internal.stream.TemporaryFiles;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a file at any position, for any number of threads at once. */
interface PositionalReader extends Closeable {
  long size() throws IOException;

  /** Reads some bytes into the buffer, and returns their number, or -1 at the end of the file. */
  int read(ByteBuffer into, long position) throws IOException;

  /** Maps some of the file into memory, where it stays after this reader has been closed. */
  default ByteBuffer map(long position, long bytes) throws IOException {
    throw new IOException("this file cannot be mapped into memory");
  }

  /**
   * Opens a file for one call that loads it on all cores. An interrupt ends that call by closing
   * the reader. A stream is first copied to a temporary file.
   */
  static PositionalReader forLoading(UnpackedInput input) throws IOException {
    if (input.plainFile().isPresent()) {
      return new OfChannel(FileChannel.open(input.plainFile().get()));
    }
    FileChannel copy = TemporaryFiles.open(TemporaryFiles.systemFolder());
    try {
      input.stream().transferTo(Channels.newOutputStream(copy));
      return new OfChannel(copy);
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  /**
   * Opens a file that stays open for the threads of a user's program. It has no channel, because an
   * interrupt in one thread would close that for all. A stream is first copied to a temporary file.
   */
  static PositionalReader forSharing(UnpackedInput input) throws IOException {
    Optional<Path> plain =
        input.plainFile().filter(file -> file.getFileSystem().equals(FileSystems.getDefault()));
    if (plain.isPresent()) {
      return new Uninterruptible(plain.get(), () -> {});
    }
    Path copy = TemporaryFiles.copy(input.stream());
    return new Uninterruptible(copy, () -> TemporaryFiles.discard(copy));
  }

  /** The threads read side by side. */
  record OfChannel(FileChannel channel) implements PositionalReader {
    @Override
    public long size() throws IOException {
      return channel.size();
    }

    @Override
    public int read(ByteBuffer into, long position) throws IOException {
      return channel.read(into, position);
    }

    @Override
    public ByteBuffer map(long position, long bytes) throws IOException {
      return channel
          .map(FileChannel.MapMode.READ_ONLY, position, bytes)
          .order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }

  /** The threads take turns. */
  final class Uninterruptible implements PositionalReader {
    private final RandomAccessFile file;
    private final Closeable afterClosing;
    private final byte[] buffer = new byte[1 << 16];

    private Uninterruptible(Path path, Closeable afterClosing) throws IOException {
      file = new RandomAccessFile(path.toFile(), "r");
      this.afterClosing = afterClosing;
    }

    @Override
    public long size() throws IOException {
      return file.length();
    }

    @Override
    public synchronized int read(ByteBuffer into, long position) throws IOException {
      file.seek(position);
      int count = file.read(buffer, 0, Math.min(buffer.length, into.remaining()));
      into.put(buffer, 0, Math.max(0, count));
      return count;
    }

    @Override
    public synchronized void close() throws IOException {
      try (afterClosing) {
        file.close();
      }
    }
  }
}
