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

  /** A local system would spend a third of its start on the settings of these modules. */
  private static final ClassLoader LOCAL =
      withoutSettingsOf("akka-(cluster|remote|stream|distributed|coordination)|ssl-config");

  /** A client would load the serializers of these modules, which only members need. */
  private static final ClassLoader CLIENT =
      withoutSettingsOf("akka-(cluster|distributed|coordination)");

  private Systems() {}

  public static Config resource(String name) {
    return ConfigFactory.parseResources(
        ALL, "dev/troupe/" + name + ".conf", ConfigParseOptions.defaults().setAllowMissing(false));
  }

  /** The loader for a node's or a client's system. Akka reads its defaults through it. */
  public static ClassLoader networkLoader(boolean isNode) {
    return isNode ? ALL : CLIENT;
  }

  public static Config networkDefaults(boolean isNode) {
    return resource("embedded")
        .withFallback(ConfigFactory.defaultReferenceUnresolved(networkLoader(isNode)));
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

  private static ClassLoader withoutSettingsOf(String jars) {
    Pattern hidden = Pattern.compile(".*/(" + jars + ")[^/]*\\.jar!/reference.conf");
    return new ClassLoader(ALL) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        return Collections.enumeration(
            Collections.list(super.getResources(name)).stream()
                .filter(url -> !hidden.matcher(url.toString()).matches())
                .toList());
      }
    };
  }
}
