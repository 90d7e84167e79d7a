package dev.troupe.actors.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads the {@code reference.conf} of Troupe and of the Akka modules that it runs, and no other. A
 * host's own may refer to modules that are not read here, or may change Akka's settings.
 */
final class ModuleDefaults {
  /** Each module is found by one of its classes, whatever its jar is called. */
  static final List<String> BASIC =
      List.of(
          Dispatchers.class.getName(), "akka.actor.typed.ActorSystem", "akka.actor.ActorSystem");

  static final List<String> REMOTING =
      List.of("akka.remote.RemoteSettings", "akka.stream.Materializer");

  static final List<String> MEMBERSHIP =
      List.of(
          "akka.cluster.typed.Cluster",
          "akka.cluster.ddata.Replicator",
          "akka.cluster.Cluster",
          "akka.coordination.lease.LeaseSettings");

  private static final ClassLoader CLASS_LOADER = ModuleDefaults.class.getClassLoader();
  private static final String FILE = "reference.conf";
  private static final String SERIALIZERS = "akka.actor.serializers";
  private static final String BINDINGS = "akka.actor.serialization-bindings";

  /** The classes of the modules that Troupe runs. */
  private static final Pattern OWN_CLASS =
      Pattern.compile("^akka\\.(serialization\\.[A-Z]|(actor|stream|remote|cluster)\\.)");

  private ModuleDefaults() {}

  /** The defaults of these modules, with their substitutions not yet resolved. */
  static Config of(List<String> modules) {
    Set<String> roots = new LinkedHashSet<>();
    for (String module : modules) {
      String classFile = module.replace('.', '/') + ".class";
      URL url = CLASS_LOADER.getResource(classFile);
      if (url != null) {
        roots.add(url.toString().replace(classFile, ""));
      }
    }
    Config defaults =
        roots.stream()
            .map(ModuleDefaults::read)
            .reduce(ConfigFactory.empty(), Config::withFallback);
    return roots.size() == 1 ? withoutHostsPart(defaults) : defaults;
  }

  /**
   * Reads the defaults in one jar or folder. Comments are four fifths of Akka's files, and parsing
   * them would add a tenth of a second to each start, so they are taken out first.
   */
  private static Config read(String root) {
    Optional<URL> file = find(root, FILE);
    if (file.isEmpty()) {
      return ConfigFactory.empty();
    }
    ClassLoader ofIncludedFiles =
        new ClassLoader(CLASS_LOADER) {
          @Override
          public Enumeration<URL> getResources(String name) {
            return Collections.enumeration(find(root, name).stream().toList());
          }
        };
    try (InputStream in = file.get().openStream()) {
      return ConfigFactory.parseString(
          withoutComments(new String(in.readAllBytes(), UTF_8)),
          ConfigParseOptions.defaults()
              .setClassLoader(ofIncludedFiles)
              .setOriginDescription(file.get().toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Takes out the lines that are comments, unless some might be inside a string of several lines.
   */
  static String withoutComments(String text) {
    return text.contains("\"\"\"")
        ? text
        : text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .collect(Collectors.joining("\n"));
  }

  private static Optional<URL> find(String root, String name) {
    try {
      URL url = new URL(root + name);
      url.openStream().close();
      return Optional.of(url);
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /**
   * In a jar that holds all of a program, one file has the defaults of all modules and of the host.
   * This drops the host's own settings, which may not resolve here, and the classes that it would
   * have Akka start.
   */
  static Config withoutHostsPart(Config merged) {
    Config own = merged.withOnlyPath("akka").withFallback(merged.withOnlyPath("troupe"));
    for (String list : List.of("akka.library-extensions", "akka.actor.typed.library-extensions")) {
      List<String> classes = own.withOnlyPath(list).resolve().getStringList(list);
      own =
          own.withValue(
              list,
              ConfigValueFactory.fromIterable(
                  classes.stream().filter(OWN_CLASS.asPredicate()).toList()));
    }
    ConfigObject serializers = own.getObject(SERIALIZERS);
    ConfigObject bindings = own.getObject(BINDINGS);
    for (Map.Entry<String, ConfigValue> serializer : serializers.entrySet()) {
      if (!OWN_CLASS.matcher(serializer.getValue().unwrapped().toString()).find()) {
        own = own.withoutPath(SERIALIZERS + "." + ConfigUtil.quoteString(serializer.getKey()));
        for (Map.Entry<String, ConfigValue> binding : bindings.entrySet()) {
          if (binding.getValue().unwrapped().equals(serializer.getKey())) {
            own = own.withoutPath(BINDINGS + "." + ConfigUtil.quoteString(binding.getKey()));
          }
        }
      }
    }
    return own;
  }

  /**
   * A loader that finds no reference.conf and no manifest. Akka would parse all that it finds, and
   * looking for them would open every jar on the class path.
   */
  static ClassLoader loaderThatHidesThem() {
    return new ClassLoader(CLASS_LOADER) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        return name.equals(FILE) || name.equals(JarFile.MANIFEST_NAME)
            ? Collections.emptyEnumeration()
            : super.getResources(name);
      }
    };
  }
}
