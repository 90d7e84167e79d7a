package dev.troupe.launch.internal.flag;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.launch.internal.CommandRun;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The {@code --class-path} flag, which says where a user's own algorithms are. */
public final class ClassPathFlag {
  @Option(
      names = "--class-path",
      paramLabel = "JARS",
      order = 5,
      description =
          "Jars or folders with your own classes, separated as for java; DIR/* is every jar in DIR.")
  private List<String> paths = new ArrayList<>();

  /** Loads the classes of these names. The loader stays open for as long as the process runs. */
  public List<Class<?>> load(CommandRun commandRun, List<String> names) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries()) {
      commandRun.declareInput(entry.toString());
      urls.add(entry.toRealPath().toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassPathFlag.class.getClassLoader());
    return names.stream().<Class<?>>map(name -> load(name, loader)).toList();
  }

  public boolean isGiven() {
    return !paths.isEmpty();
  }

  private List<Path> entries() throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : String.join(File.pathSeparator, paths).split(File.pathSeparator, -1)) {
      if (entry.equals("*") || entry.endsWith(File.separator + "*")) {
        try (Stream<Path> files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
          files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(entries::add);
        }
      } else if (!entry.isEmpty()) {
        entries.add(Path.of(entry));
      }
    }
    return entries;
  }

  /** A nested class may be named with a dot, as in Java source, or with a dollar sign. */
  private static Class<?> load(String name, ClassLoader loader) {
    for (String binary = name; ; binary = binary.replaceFirst("\\.([^.]*)$", "\\$$1")) {
      try {
        return Class.forName(binary, true, loader);
      } catch (ClassNotFoundException e) {
        if (!binary.contains(".")) {
          throw new BadInputException(
              "there is no class "
                  + MessageText.quote(name)
                  + "; give its full name, and its jar with --class-path",
              e);
        }
      } catch (LinkageError | AssertionError | StackOverflowError e) {
        throw new BadInputException(
            "cannot load " + name + ": " + Objects.requireNonNullElse(e.getCause(), e), e);
      }
    }
  }
}
