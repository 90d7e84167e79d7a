package dev.troupe.io.internal.stream;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;

/** Temporary files, which are removed also when a signal ends the JVM. */
public final class TemporaryFiles {
  private static final Set<Path> LIVE = ConcurrentHashMap.newKeySet();

  private static volatile @Nullable Path ownFolder;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::discardAll, "troupe-scratch"));
  }

  private TemporaryFiles() {}

  /**
   * Picks a hidden file name in a folder. The caller creates the file, and must later {@link
   * #discard} it.
   */
  static Path reserve(Path folder) {
    Path file =
        folder.resolve(
            ".troupe-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    LIVE.add(file);
    return file;
  }

  public static Path systemFolder() {
    Path own = ownFolder;
    return own != null ? own : Path.of(System.getProperty("java.io.tmpdir"));
  }

  /**
   * From now on, puts the files in a folder of their own within the system's, and returns it. It is
   * removed with all that it holds when the JVM ends. If the JVM is killed, its parent can do that.
   */
  public static synchronized Path useFolderOfOwn() throws IOException {
    Path own = ownFolder;
    if (own == null) {
      own = Files.createTempDirectory(systemFolder(), "troupe-").toAbsolutePath();
      ownFolder = own;
    }
    return own;
  }

  /** A new file to write and read, which vanishes when it is closed or the process ends. */
  public static FileChannel open(Path folder) throws IOException {
    return FileChannel.open(
        Files.createTempFile(folder, ".troupe-", ".part"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  /**
   * Writes to a file from {@link #open} in the system's folder. A failure names that folder, and
   * the file that this one serves.
   */
  public static OutputStream writeTo(FileChannel file, String served) {
    OutputStream named =
        new ProxyOutputStream(Channels.newOutputStream(file)) {
          @Override
          protected void handleIOException(IOException cause) throws IOException {
            throw new IOException(
                served
                    + ": cannot write a temporary file in "
                    + systemFolder()
                    + ": "
                    + cause.getMessage(),
                cause);
          }
        };
    return new BufferedOutputStream(named, 1 << 16);
  }

  /** A copy of a stream in a file that only its owner can read, to {@link #discard} later. */
  public static Path copy(InputStream content) throws IOException {
    Path file = Files.createTempFile(systemFolder(), ".troupe-", ".part");
    LIVE.add(file);
    try (OutputStream out = Files.newOutputStream(file)) {
      content.transferTo(out);
    } catch (IOException | RuntimeException e) {
      discard(file);
      throw e;
    }
    return file;
  }

  public static void discard(Path file) throws IOException {
    Files.deleteIfExists(file);
    LIVE.remove(file);
  }

  private static void discardAll() {
    LIVE.forEach(file -> file.toFile().delete());
    Path own = ownFolder;
    if (own != null) {
      FileUtils.deleteQuietly(own.toFile());
    }
  }
}
