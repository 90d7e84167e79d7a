package dev.troupe.launch.internal.held;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.binary.FileKind;
import dev.troupe.io.internal.stream.TemporaryFiles;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was when the user loaded it. A graph is parsed again when a command needs it in
 * another form, and by then the user may have replaced or deleted the file. So it is copied. A
 * folder, or a file that is too large to copy, is instead checked for changes before each use.
 */
public final class FileSnapshot {
  private static final long MOST_BYTES_COPIED = 1L << 30;

  private record Stamp(Path file, long size, FileTime modified) {}

  private final String name;
  private final Path original;
  private final @Nullable Path copy;
  private final List<Stamp> stamps;
  private final boolean isTgraph;

  private FileSnapshot(String name, Path original, @Nullable Path copy) throws IOException {
    this.name = name;
    this.original = original;
    this.copy = copy;
    stamps = copy == null ? stampsOf(original) : List.of();
    try (UnpackedInput input = open((done, total) -> {})) {
      isTgraph = FileKind.GRAPH.isClaimedBy(input.head());
    } catch (IOException | RuntimeException e) {
      release();
      throw e;
    }
  }

  public static FileSnapshot take(String name) throws IOException {
    Path file = Path.of(name);
    if (Files.isDirectory(file) || Files.size(file) > MOST_BYTES_COPIED) {
      return new FileSnapshot(name, file, null);
    }
    try (InputStream content = Files.newInputStream(file)) {
      return new FileSnapshot(name, file, TemporaryFiles.copy(content));
    }
  }

  /** Where the content is now. */
  public Path content() throws IOException {
    requireUnchanged();
    return copy == null ? original : copy;
  }

  /** Fails if the file was not copied and is no longer as it was. */
  void requireUnchanged() throws IOException {
    require(
        copy != null || (Files.exists(original) && stampsOf(original).equals(stamps)),
        name + ": it has changed since it was loaded; load it again");
  }

  public UnpackedInput open(ReadOptions.ProgressListener progress) throws IOException {
    return UnpackedInput.open(content(), name, progress);
  }

  /** Whether it is a {@code .tgraph}, whose edges can stay on disk. */
  public boolean isTgraph() {
    return isTgraph;
  }

  Path original() {
    return original;
  }

  /** Deletes the copy. If that fails, the end of the JVM tries again. */
  public void release() {
    try {
      if (copy != null) {
        TemporaryFiles.discard(copy);
      }
    } catch (IOException stillOpen) {
      // TemporaryFiles still lists it.
    }
  }

  private static List<Stamp> stampsOf(Path fileOrFolder) throws IOException {
    List<Stamp> stamps = new ArrayList<>();
    try (Stream<Path> files = Files.walk(fileOrFolder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        stamps.add(new Stamp(file, Files.size(file), Files.getLastModifiedTime(file)));
      }
    }
    return stamps;
  }
}
