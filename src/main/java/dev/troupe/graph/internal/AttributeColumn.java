package dev.troupe.graph.internal;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.internal.MessageText;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A vertex attribute in memory. Each different value is stored once, and the empty text stands for
 * none. A number is written as Java reads it.
 */
public record AttributeColumn(String name, Type type, VertexLabels values)
    implements VertexAttribute {

  /**
   * Takes a value for each vertex as its file has it, or an empty text. If one is not of the stated
   * type, all of them stay text.
   */
  public static AttributeColumn of(
      String name, Type type, int vertices, IntFunction<String> value) {
    VertexLabels texts = VertexLabels.of(vertices, value);
    List<String> typed = new ArrayList<>();
    for (String text : texts.distinct()) {
      Optional<String> standard = text.isEmpty() ? Optional.of(text) : standardForm(text, type);
      if (standard.isEmpty()) {
        return new AttributeColumn(name, Type.TEXT, texts);
      }
      typed.add(standard.get());
    }
    return new AttributeColumn(name, type, new VertexLabels(List.copyOf(typed), texts.ofVertex()));
  }

  /**
   * Copies an attribute to a renumbered graph, in which vertex v takes the value that vertex {@code
   * source(v)} had.
   */
  static AttributeColumn renumbered(VertexAttribute old, int vertices, IntUnaryOperator source) {
    return new AttributeColumn(
        old.name(),
        old.type(),
        VertexLabels.of(vertices, v -> old.of(source.applyAsInt(v)).orElse("")));
  }

  /** The attribute of this name, or else the only one whose name differs just in letter case. */
  public static Optional<VertexAttribute> find(List<VertexAttribute> attributes, String name) {
    List<VertexAttribute> alike =
        attributes.stream().filter(attribute -> attribute.name().equalsIgnoreCase(name)).toList();
    return alike.stream()
        .filter(attribute -> alike.size() == 1 || attribute.name().equals(name))
        .findFirst();
  }

  /** Says that no attribute has this name, and which there are. */
  public static String absence(List<VertexAttribute> attributes, String name) {
    List<String> names =
        attributes.stream().map(attribute -> MessageText.quote(attribute.name())).toList();
    return MessageText.quote(name)
        + " is no attribute of the vertices; they have "
        + (names.isEmpty() ? "none" : MessageText.list(names, 20));
  }

  /**
   * The first attributes, without those that have the name of one of the second, and then the
   * second.
   */
  public static List<VertexAttribute> override(
      List<VertexAttribute> first, List<? extends VertexAttribute> second) {
    Set<String> names = second.stream().map(VertexAttribute::name).collect(Collectors.toSet());
    return Stream.concat(first.stream().filter(old -> !names.contains(old.name())), second.stream())
        .toList();
  }

  @Override
  public Optional<String> of(int vertex) {
    return Optional.of(values.of(vertex)).filter(text -> !text.isEmpty());
  }

  @Override
  public String toString() {
    return "the attribute " + MessageText.quote(name);
  }

  private static Optional<String> standardForm(String text, Type type) {
    String bare = text.strip();
    try {
      return switch (type) {
        case TEXT -> Optional.of(text);
        case INTEGER -> Optional.of(Long.toString(Long.parseLong(bare)));
        case DECIMAL -> Optional.of(standardDecimal(bare));
        case BOOLEAN ->
            Optional.of(bare)
                .filter(word -> word.matches("(?i)true|false|0|1"))
                .map(word -> Boolean.toString(word.matches("(?i)true|1")));
      };
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }

  private static String standardDecimal(String text) {
    if (text.matches("(?i)[+-]?inf(inity)?")) {
      return text.startsWith("-") ? "-Infinity" : "Infinity";
    }
    // BigDecimal refuses the suffixes and the hexadecimal forms that Double would take.
    return text.equalsIgnoreCase("nan")
        ? "NaN"
        : MessageText.decimal(new BigDecimal(text).doubleValue());
  }
}
