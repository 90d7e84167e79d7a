package dev.troupe.launch.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the settings that a message names, so that each front end can spell them in its own terms.
 * The library names a {@link Setting} by its Java call, and a command names its own flags. Whatever
 * stands in double quotes is a user's text, and stays as it is.
 */
public final class MessageParts {
  /** A piece of a message. */
  public sealed interface Part {}

  /** Words that every front end shows as they are. */
  public record Words(String text) implements Part {}

  /** A flag without its dashes, and the value that the message suggests for it, if any. */
  public record Flag(String flag, @Nullable String value) implements Part {}

  /** A command whose messages name no setting need not spend time on compiling this pattern. */
  private static final class Syntax {
    static final Map<String, Setting> SETTINGS =
        Stream.of(Setting.values()).collect(Collectors.toMap(Setting::toString, each -> each));
    static final Pattern MENTION =
        Pattern.compile(
            "(?<![^ (])(?:\".*?\"(?![^ ,;:.)])|(?<call>"
                + SETTINGS.keySet().stream()
                    .sorted(Comparator.comparing(String::length).reversed())
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|"))
                + ")(?:\\((?:(?<constant>\\w+)|\"(?<word>\\w+)\")\\))?"
                + "|--(?<flag>[a-z][a-z\\d-]*)|'--(?<quotedFlag>[a-z][a-z\\d-]*)(?:=\\S+)?')"
                + "(?![\\w-]|[.:]\\w)");
  }

  private MessageParts() {}

  public static List<Part> of(String message) {
    List<Part> parts = new ArrayList<>();
    int done = 0;
    for (Matcher mention = Syntax.MENTION.matcher(message); mention.find(); ) {
      if (!mention.group().startsWith("\"")) {
        parts.add(new Words(message.substring(done, mention.start())));
        parts.add(flagOf(mention));
        done = mention.end();
      }
    }
    parts.add(new Words(message.substring(done)));
    return parts;
  }

  /** The message with every setting as a flag of the command line. */
  public static String withFlags(String message) {
    for (Setting setting : Setting.values()) {
      if (message.contains(setting.toString())) {
        return of(message).stream().map(MessageParts::asTyped).collect(Collectors.joining());
      }
    }
    return message;
  }

  private static String asTyped(Part part) {
    return part instanceof Flag flag
        ? "--" + flag.flag() + (flag.value() == null ? "" : " " + flag.value())
        : ((Words) part).text();
  }

  private static Flag flagOf(Matcher mention) {
    if (mention.group("call") == null) {
      return new Flag(
          Objects.requireNonNullElse(mention.group("flag"), mention.group("quotedFlag")), null);
    }
    Setting setting = requireNonNull(Syntax.SETTINGS.get(mention.group("call")));
    String constant = mention.group("constant");
    return new Flag(
        setting.key(),
        constant != null
            ? constant.toLowerCase(Locale.ROOT)
            : setting.fixedValue().orElse(mention.group("word")));
  }
}
