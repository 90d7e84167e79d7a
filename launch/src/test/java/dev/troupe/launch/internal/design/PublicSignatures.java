package dev.troupe.launch.internal.design;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.troupe.launch.internal.Main;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * The public classes and the commands' flags as lines of text, each of which some program could
 * rely on.
 */
final class PublicSignatures {
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private PublicSignatures() {}

  static List<String> all() {
    return Stream.concat(ofClasses(), ofCommands()).sorted().toList();
  }

  private static Stream<String> ofCommands() {
    return Main.parser().getSubcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .flatMap(
            command ->
                command.optionsMap().keySet().stream()
                    .map(flag -> command.qualifiedName() + ": " + flag));
  }

  private static Stream<String> ofClasses() {
    return ProductClasses.CLASSES.stream()
        .filter(type -> !type.getPackageName().contains(".internal"))
        .<Class<?>>map(JavaClass::reflect)
        .filter(PublicSignatures::isVisible)
        .flatMap(type -> of(type).map(line -> type.getName() + ": " + line))
        .map(line -> line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""));
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static Stream<String> of(Class<?> type) {
    String kind =
        type.isEnum()
            ? "enum"
            : type.isRecord()
                ? "record" + Arrays.toString(type.getRecordComponents())
                : (type.isSealed()
                        ? "sealed "
                        : Modifier.isFinal(type.getModifiers()) ? "final " : "")
                    + (type.isInterface() ? "interface" : "class");
    return Stream.of(
            Stream.of(kind + list(" <", type.getTypeParameters(), ">")),
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Stream.of(type.getGenericInterfaces()))
                .filter(
                    parent -> parent != Object.class && !type.isEnum() && parent != Record.class)
                .map(parent -> "is a " + parent.getTypeName()),
            Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .map(PublicSignatures::of),
            Stream.of(type.getConstructors()).map(constructor -> "new" + parameters(constructor)),
            Stream.of(type.getDeclaredMethods())
                .filter(
                    method ->
                        Modifier.isPublic(method.getModifiers())
                            && !method.isSynthetic()
                            && !OF_EVERY_OBJECT.contains(method.getName()))
                .map(PublicSignatures::of))
        .flatMap(lines -> lines);
  }

  private static String of(Field field) {
    return field.getName()
        + (field.isEnumConstant() ? "" : ", " + field.getGenericType().getTypeName());
  }

  private static String of(Method method) {
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + list("<", method.getTypeParameters(), "> ")
        + method.getName()
        + parameters(method)
        + " -> "
        + method.getGenericReturnType().getTypeName();
  }

  private static String parameters(Executable code) {
    return "("
        + list("", code.getGenericParameterTypes(), code.isVarArgs() ? " varargs" : "")
        + ")"
        + list(" throws ", code.getGenericExceptionTypes(), "");
  }

  private static String list(String before, Type[] types, String after) {
    return types.length == 0
        ? ""
        : Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", before, after));
  }
}
