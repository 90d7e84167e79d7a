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
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * Starts Troupe's own ActorSystems. They ignore the host application's application.conf, which is
 * not meant for them.
 *
 * <p>Parsing Akka's defaults takes a fifth of the running time of a short command. So each
 * reference.conf is parsed once, and only if it is needed, and Akka gets a class loader through
 * which it finds none to parse again.
 */
public final class ActorSystems {
  private static final ClassLoader CLASS_LOADER = ActorSystems.class.getClassLoader();
  private static final ClassLoader WITHOUT_DEFAULTS = loaderWithDefaults(url -> false);
  private static final Predicate<String> REMOTING = inJars("akka-(remote|stream)|ssl-config");
  private static final Predicate<String> MEMBERSHIP =
      inJars("akka-(cluster|distributed|coordination)");
  private static final Config EMBEDDED = resource("embedded");
  private static final Config BASIC_DEFAULTS = defaults(REMOTING.or(MEMBERSHIP).negate());

  private ActorSystems() {}

  public static Config resource(String name) {
    return ConfigFactory.parseResources(
        CLASS_LOADER,
        "dev/troupe/" + name + ".conf",
        ConfigParseOptions.defaults().setAllowMissing(false));
  }

  /** The defaults of a node or a client, with their substitutions not yet resolved. */
  public static Config networkDefaults(boolean isNode) {
    return EMBEDDED
        .withFallback(BASIC_DEFAULTS)
        .withFallback(defaults(isNode ? REMOTING.or(MEMBERSHIP) : REMOTING));
  }

  public static <T> ActorSystem<T> startLocal(Behavior<T> guardian) {
    return start(
        guardian,
        "troupe",
        EMBEDDED
            .withFallback(ConfigFactory.systemProperties())
            .withFallback(BASIC_DEFAULTS)
            .resolve());
  }

  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  public static <T> ActorSystem<T> start(Behavior<T> guardian, String name, Config config) {
    // SLF4J prints a warning if something is logged while another thread initializes it. That
    // thread holds this monitor, so here it has either finished or not yet begun.
    synchronized (LoggerFactory.class) {
      LoggerFactory.getILoggerFactory();
    }
    return ActorSystem.create(
        guardian, name, BootstrapSetup.create(config).withClassloader(WITHOUT_DEFAULTS));
  }

  private static Predicate<String> inJars(String names) {
    return Pattern.compile(".*/(" + names + ")[^/]*\\.jar!/reference.conf").asMatchPredicate();
  }

  private static Config defaults(Predicate<String> wanted) {
    return ConfigFactory.parseResources(loaderWithDefaults(wanted), "reference.conf");
  }

  /**
   * A loader that finds a reference.conf only if its URL is wanted. It finds only the manifests of
   * Akka's jars, as Akka parses all that it finds to check that its own modules have one version.
   */
  private static ClassLoader loaderWithDefaults(Predicate<String> wanted) {
    return new ClassLoader(CLASS_LOADER) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        return Collections.enumeration(
            Collections.list(super.getResources(name)).stream()
                .filter(url -> !name.equals("reference.conf") || wanted.test(url.toString()))
                .filter(
                    url -> !name.equals(JarFile.MANIFEST_NAME) || url.getPath().contains("akka"))
                .toList());
      }
    };
  }
}
