package dev.troupe.actors.internal;

import static java.util.Objects.requireNonNull;

import akka.actor.BootstrapSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Starts Troupe's own ActorSystems. They ignore the host's application.conf, reference.conf and
 * {@code akka.*} system properties, which are not meant for them.
 *
 * <p>Parsing Akka's defaults takes a fifth of the running time of a short command. So each
 * reference.conf is parsed once, and only if it is needed, and Akka gets a class loader through
 * which it finds none to parse again.
 */
public final class ActorSystems {
  private static final ClassLoader WITHOUT_DEFAULTS = ModuleDefaults.loaderThatHidesThem();
  private static final Config BASIC_DEFAULTS =
      resource("embedded").withFallback(ModuleDefaults.of(ModuleDefaults.BASIC));

  private ActorSystems() {}

  public static Config resource(String name) {
    return ConfigFactory.parseURL(
        requireNonNull(ActorSystems.class.getResource("/dev/troupe/" + name + ".conf"), name),
        ConfigParseOptions.defaults().setAllowMissing(false));
  }

  /** The defaults of a node or a client, with their substitutions not yet resolved. */
  public static Config networkDefaults(boolean isNode) {
    return BASIC_DEFAULTS.withFallback(
        ModuleDefaults.of(
            Stream.concat(
                    isNode ? ModuleDefaults.MEMBERSHIP.stream() : Stream.empty(),
                    ModuleDefaults.REMOTING.stream())
                .toList()));
  }

  public static <T> ActorSystem<T> startLocal(Behavior<T> guardian) {
    return start(
        guardian,
        "troupe",
        ConfigFactory.systemProperties()
            .withOnlyPath("troupe")
            .withFallback(resource("local"))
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
    Config own =
        ConfigFactory.systemProperties().hasPath("akka") ? withoutFallbacks(config) : config;
    return ActorSystem.create(
        guardian, name, BootstrapSetup.create(own).withClassloader(WITHOUT_DEFAULTS));
  }

  /**
   * Akka puts the system properties behind any configuration that it is given, and checks the one
   * against the other. It has no switch for that, so this view ignores both calls.
   */
  private static Config withoutFallbacks(Config config) {
    InvocationHandler handler =
        (view, method, arguments) -> {
          try {
            return switch (method.getName()) {
              case "withFallback" -> view;
              case "checkValid" -> null;
              default -> method.invoke(config, arguments);
            };
          } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
          }
        };
    return (Config)
        Proxy.newProxyInstance(
            Config.class.getClassLoader(), new Class<?>[] {Config.class}, handler);
  }
}
