package dev.troupe.io.internal.format;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.column.Headings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which attribute of the edges is their weight, in the formats that name attributes. The
 * choice is made at the first edge that has a candidate, and holds until {@link #reconsider} finds
 * a better one.
 */
public final class WeightAttribute {
  private static final int MOST_REMEMBERED = 1000;
  private static final int MOST_LISTED = 20;

  private final Optional<String> named;

  /** Whether each attribute seen so far could be the weight. */
  private final Map<String, Boolean> seen = new LinkedHashMap<>();

  private @Nullable String chosen;

  public WeightAttribute(ReadOptionValues options) {
    named = options.weightColumn();
  }

  /** Records that edges have this attribute, and returns whether it could be the weight. */
  public synchronized boolean declare(String name) {
    Boolean known = seen.get(name);
    if (known != null) {
      return known;
    }
    boolean candidate =
        named
            .map(name::equalsIgnoreCase)
            .orElseGet(() -> Headings.weight(name).compareTo(Headings.Weight.USUAL) >= 0);
    if (candidate || seen.size() < MOST_REMEMBERED) {
      seen.put(name, candidate);
    }
    return candidate;
  }

  /**
   * Takes in an edge's attributes, and returns whether one of them displaces the attribute that was
   * taken for the weight so far. No earlier edge has the new one.
   */
  public synchronized boolean reconsider(Set<String> attributes) {
    attributes.forEach(this::declare);
    if (chosen == null
        || attributes.stream().allMatch(name -> name.equals(chosen) || !declare(name))
        || best().equals(Optional.of(chosen))) {
      return false;
    }
    chosen = null;
    return true;
  }

  /** The weight among an edge's attributes, or an empty text if it has none. */
  public synchronized String valueIn(Map<String, String> attributes) {
    attributes.keySet().forEach(this::declare);
    if (chosen == null) {
      chosen = best().orElse(null);
    }
    return chosen == null ? "" : attributes.getOrDefault(chosen, "");
  }

  /**
   * Returns an error message if no edge has the attribute that the user named, or if weights are
   * required and none of the edges' attributes is known as a weight.
   */
  public synchronized Optional<String> errorMessage(boolean required) {
    if (best().isPresent() || (named.isEmpty() && (!required || seen.isEmpty()))) {
      return Optional.empty();
    }
    String listed = seen.isEmpty() ? "they have none" : "they have " + list(seen.keySet().stream());
    return Optional.of(
        named
            .map(
                name ->
                    Setting.WEIGHT_COLUMN
                        + " "
                        + MessageText.quote(name)
                        + " is no attribute of the edges; "
                        + listed)
            .orElse(
                "no attribute of the edges is known as a weight; "
                    + listed
                    + "; name one with "
                    + Setting.WEIGHT_COLUMN));
  }

  /** A warning, if another attribute is as likely the weight as the chosen one. */
  public synchronized Optional<String> doubt() {
    if (chosen == null
        || candidates().count() < 2
        || Headings.weight(chosen) == Headings.Weight.EXACT) {
      return Optional.empty();
    }
    return Optional.of(
        "the weights are taken from "
            + MessageText.quote(chosen)
            + ", but "
            + list(candidates())
            + " could each hold them; name one with "
            + Setting.WEIGHT_COLUMN);
  }

  /** The attributes that are neither the weight nor an edge's id. */
  public synchronized Stream<String> others() {
    return List.copyOf(seen.keySet()).stream()
        .filter(name -> !name.equals(chosen) && !name.matches("(?i)id|key"));
  }

  private Optional<String> best() {
    return candidates()
        .filter(name -> name.equals(named.orElse("weight")))
        .findFirst()
        .or(
            () ->
                candidates()
                    .filter(name -> Headings.weight(name) == Headings.Weight.EXACT)
                    .findFirst())
        .or(() -> candidates().findFirst());
  }

  private Stream<String> candidates() {
    return seen.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey);
  }

  private static String list(Stream<String> names) {
    return MessageText.list(names.map(MessageText::quote).toList(), MOST_LISTED);
  }
}
