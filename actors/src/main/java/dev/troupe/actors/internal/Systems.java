package dev.troupe.actors.internal;

import akka.actor.BootstrapSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * Starts Troupe's own ActorSystems. They leave out the host's application.conf, which is not meant
 * for them.
 */
public final class Systems {
  private static final ClassLoader ALL = Systems.class.getClassLoader();

  /**
   * Hides the cluster's settings from a local system, which would spend a third of its start on
   * them.
   */
  private static final ClassLoader LOCAL =
      new ClassLoader(ALL) {
        private final Pattern clusterJar =
            Pattern.compile(
                ".*/(akka-(cluster|remote|stream|distributed|coordination)|ssl-config)[^/]*\\.jar!/reference.conf");

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
          return Collections.enumeration(
              Collections.list(super.getResources(name)).stream()
                  .filter(url -> !clusterJar.matcher(url.toString()).matches())
                  .toList());
        }
      };

  private Systems() {}

  public static Config resource(String name) {
    return ConfigFactory.parseResources(
        ALL, "dev/troupe/" + name + ".conf", ConfigParseOptions.defaults().setAllowMissing(false));
  }

  public static Config clusterDefaults() {
    return resource("embedded").withFallback(ConfigFactory.defaultReferenceUnresolved(ALL));
  }

  static <T> ActorSystem<T> startLocal(Behavior<T> guardian) {
    return start(
        guardian,
        "troupe",
        resource("embedded").withFallback(ConfigFactory.defaultReference(LOCAL)),
        LOCAL);
  }

  public static <T> ActorSystem<T> start(
      Behavior<T> guardian, String name, Config config, ClassLoader loader) {
    // Else Akka's threads race to start SLF4J, which complains on standard error.
    LoggerFactory.getILoggerFactory();
    return ActorSystem.create(
        guardian, name, BootstrapSetup.create(config).withClassloader(loader));
  }
}
