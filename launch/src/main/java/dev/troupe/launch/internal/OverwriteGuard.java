package dev.troupe.launch.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.BadInputException;
import dev.troupe.io.internal.stream.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Keeps a command from overwriting its own files. It rejects an output that is the same file as an
 * input or another output, even under a different name or through a link.
 */
final class OverwriteGuard {
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> outputs = new ArrayList<>();

  /** The outputs that may replace an input, since that is read to its end first. */
  private final List<Path> conversions = new ArrayList<>();

  void addInput(Path file) {
    outputs.stream()
        .filter(output -> !conversions.contains(output))
        .forEach(output -> requireDifferentFiles(output, file, "the input"));
    inputs.add(file);
  }

  void addOutput(Path file, boolean mayReplaceInput) {
    if (mayReplaceInput) {
      conversions.add(file);
    } else {
      inputs.forEach(input -> requireDifferentFiles(file, input, "the input"));
    }
    outputs.forEach(output -> requireDifferentFiles(file, output, "the other output"));
    outputs.add(file);
  }

  private static void requireDifferentFiles(Path output, Path other, String role) {
    // Standard output and standard error are appended to, even where they lead to a file.
    if (!AtomicFile.isStandardStream(output)
        && (isSameFile(output, other) || isPartOf(output, other))) {
      throw new BadInputException(
          output + ": writing this would replace " + role + " " + other + "; name another file");
    }
  }

  /** Devices and pipes are never replaced, so they may be named twice. */
  private static boolean isSameFile(Path a, Path b) {
    try {
      if (Files.exists(a) || Files.exists(b)) {
        return Files.isRegularFile(a) && Files.exists(b) && Files.isSameFile(a, b);
      }
      return Objects.equals(a.getFileName(), b.getFileName())
          && Files.isSameFile(folderOf(a), folderOf(b));
    } catch (IOException noSuchFolder) {
      return false; // Opening the file reports it.
    }
  }

  /** Whether a file exists within a folder that is read as one table. */
  private static boolean isPartOf(Path file, Path folder) {
    try {
      return Files.isDirectory(folder)
          && Files.isRegularFile(file)
          && file.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException gone) {
      return false;
    }
  }

  private static Path folderOf(Path file) {
    return requireNonNull(file.toAbsolutePath().getParent());
  }
}
