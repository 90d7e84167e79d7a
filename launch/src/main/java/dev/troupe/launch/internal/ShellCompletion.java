package dev.troupe.launch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the completion script for Bash and Zsh, when the archive is built. */
public final class ShellCompletion {
  private ShellCompletion() {}

  /** The only argument is the file to write. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), picocli.AutoComplete.bash("troupe", Main.parser()));
  }
}
