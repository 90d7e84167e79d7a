package dev.troupe.io.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written beside its target, and renamed by {@link
 * #commit}. Closing it before that, or ending the JVM, removes it. A device or a pipe is written
 * directly.
 */
public final class AtomicFile implements Closeable {
  private final Path requestedPath;
  private final Path target;
  private final @Nullable Path temporaryFile;
  private final FileChannel channel;

  private AtomicFile(
      Path requestedPath, Path target, @Nullable Path temporaryFile, FileChannel channel) {
    this.requestedPath = requestedPath;
    this.target = target;
    this.temporaryFile = temporaryFile;
    this.channel = channel;
  }

  /** Opens the file for writing. Fails at once if it cannot be written. */
  public static AtomicFile create(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder; name a file to write");
    }
    boolean exists = Files.exists(file);
    if (exists && (!Files.isRegularFile(file) || isStandardStream(file))) {
      return new AtomicFile(
          file,
          file,
          null,
          FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND));
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(file + ": there is no folder " + folder);
    }
    if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
      throw new AccessDeniedException(file.toString());
    }
    Path temporaryFile = TemporaryFiles.reserve(folder);
    FileChannel channel =
        FileChannel.open(temporaryFile, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(temporaryFile, Files.getPosixFilePermissions(target));
    }
    return new AtomicFile(file, target, temporaryFile, channel);
  }

  /** Whether a name stands for one of this process's open streams. */
  public static boolean isStandardStream(Path file) {
    return file.toAbsolutePath().toString().matches("/dev/(std(out|err)|fd/.*)");
  }

  /** An unbuffered stream that writes to the file. Closing the stream does nothing. */
  public OutputStream stream() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        try {
          for (ByteBuffer rest = ByteBuffer.wrap(bytes, from, length); rest.hasRemaining(); ) {
            channel.write(rest);
          }
        } catch (IOException e) {
          throw failure(e);
        }
      }
    };
  }

  public void commit() throws IOException {
    if (temporaryFile != null) {
      try {
        channel.force(false);
        channel.close();
        Files.move(temporaryFile, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (temporaryFile != null) {
      TemporaryFiles.discard(temporaryFile);
    }
  }

  private IOException failure(IOException cause) {
    return new IOException(requestedPath + ": cannot write: " + cause.getMessage(), cause);
  }
}
