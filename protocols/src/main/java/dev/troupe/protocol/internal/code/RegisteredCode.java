package dev.troupe.protocol.internal.code;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.Setting;
import dev.troupe.vertex.VertexFunction;
import dev.troupe.vertex.VertexProgram;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The vertex functions and vertex programs that a node will run: those that its operator has
 * registered, and Troupe's own. Immutable.
 */
public final class RegisteredCode {
  /** The node cannot run some code, which another node may well have. */
  public static final class MissingException extends RuntimeException {
    MissingException(String message) {
      super(message);
    }
  }

  private record Registration(Class<?> type, String digest) {}

  private static final Pattern OWN_CLASS = Pattern.compile("dev\\.troupe\\.\\w+\\.internal\\.\\w+");

  private final Map<String, Registration> byName = new HashMap<>();

  /**
   * Registers these classes.
   *
   * @throws BadInputException if one is of neither kind, or is neither a record nor free of fields
   */
  public RegisteredCode(List<Class<?>> classes) {
    for (Class<?> type : classes) {
      InputChecks.require(
          isVertexCode(type),
          type.getName() + " is no class that implements VertexFunction or VertexProgram");
      CodeDescription.requireDescribable(type);
      byName.put(type.getName(), new Registration(type, ClassDigest.of(type)));
    }
  }

  /**
   * Makes the instance that a client has described. This runs the class's constructor, so it
   * belongs on a worker.
   */
  public Object instantiate(CodeDescription code) {
    String name = code.className();
    Registration registered = byName.get(name);
    if (registered != null && ClassDigest.differ(registered.digest(), code.digest())) {
      throw new MissingException(
          "this node has another version of " + name + "; start it again with the client's jar");
    }
    Object instance =
        SettingValues.instantiate(
            registered != null ? registered.type() : ownClass(name), code.settings());
    InputChecks.require(
        SettingValues.areEqual(SettingValues.ofComponents(instance), code.settings()),
        name
            + " cannot run on a cluster, because a constructor changes settings that it has made itself; convert them in a static method instead");
    return instance;
  }

  private static Class<?> ownClass(String name) {
    try {
      if (OWN_CLASS.matcher(name).matches()) {
        Class<?> type = Class.forName(name, false, VertexProgram.class.getClassLoader());
        if (isVertexCode(type)) {
          return type;
        }
      }
    } catch (ClassNotFoundException e) {
      throw new MissingException(
          "this node's Troupe has no " + name + "; run the same Troupe everywhere");
    }
    throw new MissingException(
        "%s is not registered on this node; start it with the class on its class path, and with %s %s"
            .formatted(name, Setting.REGISTER, name));
  }

  private static boolean isVertexCode(Class<?> type) {
    return (VertexFunction.class.isAssignableFrom(type)
            || VertexProgram.class.isAssignableFrom(type))
        && !Modifier.isAbstract(type.getModifiers());
  }
}
