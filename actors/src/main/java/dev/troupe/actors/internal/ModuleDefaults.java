package dev.troupe.actors.internal;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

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
    Set<String> files = new HashSet<>();
    for (String module : modules) {
      String classFile = module.replace('.', '/') + ".class";
      URL url = CLASS_LOADER.getResource(classFile);
      if (url != null) {
        files.add(url.toString().replace(classFile, FILE));
      }
    }
    Config defaults = ConfigFactory.parseResources(loaderThatFinds(files), FILE);
    return files.size() == 1 ? withoutHostsPart(defaults) : defaults;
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
   * A loader that finds a reference.conf only if it has one of these URLs. It finds only the
   * manifests of Akka's jars, as Akka parses all that it finds to check that its own modules have
   * one version.
   */
  static ClassLoader loaderThatFinds(Set<String> files) {
    return new ClassLoader(CLASS_LOADER) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        return Collections.enumeration(
            Collections.list(super.getResources(name)).stream()
                .filter(url -> !name.equals(FILE) || files.contains(url.toString()))
                .filter(
                    url -> !name.equals(JarFile.MANIFEST_NAME) || url.getPath().contains("akka"))
                .toList());
      }
    };
  }
}
