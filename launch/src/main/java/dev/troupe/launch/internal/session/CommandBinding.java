package dev.troupe.launch.internal.session;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.names.SpellingSuggestions;
import dev.troupe.internal.MessageText;
import dev.troupe.launch.internal.Main;
import dev.troupe.launch.internal.command.BaseCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Gives a command the flags and arguments of a request, through the command line's own parser. The
 * parser never sees a user's text, only its index in a list. So no name can be taken for a flag, or
 * be split at a comma.
 *
 * <p>Building a parser takes longer than a small command does, so a binding can serve one request
 * after another. The parser resets the command's flags each time.
 */
final class CommandBinding {
  private final BaseCommand command;
  private final CommandLine parser;
  private final List<String> words = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  CommandBinding(BaseCommand command) {
    this.command = command;
    parser =
        Main.configure(new CommandLine(command))
            .registerConverter(String.class, index -> texts.get(Integer.parseInt(index)));
  }

  /** The command, ready to run. */
  BaseCommand bind(Request.Run request) {
    words.clear();
    texts.clear();
    request.flags().forEach(this::addFlag);
    words.add("--");
    addArguments(request.arguments());
    try {
      parser.parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(describe(e), e);
    }
    return command;
  }

  /** The parser's own words for a wrong value are those of Java's types. */
  private static String describe(CommandLine.ParameterException fault) {
    ArgSpec taker = fault.getArgSpec();
    if (taker == null || fault.getValue() == null) {
      return String.valueOf(fault.getMessage());
    }
    Class<?> type = taker.auxiliaryTypes()[0];
    String wanted =
        type.isEnum()
            ? "one of "
                + Stream.of(type.getEnumConstants())
                    .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(", "))
            : type == double.class || type == Double.class ? "a number" : "a whole number";
    return (taker instanceof OptionSpec flag
            ? flag.longestName()
            : "the " + taker.paramLabel().toLowerCase(Locale.ROOT))
        + " takes "
        + wanted
        + ", and not "
        + MessageText.quote(fault.getValue());
  }

  private void addFlag(String name, List<String> values) {
    CommandSpec spec = parser.getCommandSpec();
    OptionSpec flag = spec.optionsMap().get("--" + name);
    if (flag == null) {
      List<String> known = List.copyOf(spec.optionsMap().keySet());
      int nearest = SpellingSuggestions.nearest("--" + name, known.size(), known::get);
      throw new BadInputException(
          "--"
              + name
              + " is unknown here"
              + (nearest < 0 ? "" : "; did you mean " + known.get(nearest) + "?"));
    } else if (flag.arity().max() == 0) {
      require(values.isEmpty(), "--" + name + " takes no value");
      words.add("--" + name);
    } else {
      require(!values.isEmpty(), "--" + name + " needs a value");
      require(values.size() == 1 || flag.isMultiValue(), "--" + name + " takes only one value");
      values.forEach(value -> words.add("--" + name + "=" + wordFor(flag, value)));
    }
  }

  private void addArguments(List<String> arguments) {
    CommandSpec spec = parser.getCommandSpec();
    for (int i = 0; i < arguments.size(); i++) {
      int place = i;
      String value = arguments.get(i);
      words.add(
          spec.positionalParameters().stream()
              .filter(parameter -> parameter.index().contains(place) || parameter.isMultiValue())
              .findFirst()
              .map(parameter -> wordFor(parameter, value))
              .orElseThrow(
                  () ->
                      new BadInputException(
                          spec.name() + " has no use for " + MessageText.quote(value))));
    }
  }

  private String wordFor(ArgSpec taker, String value) {
    if (taker.auxiliaryTypes()[0] != String.class) {
      return value;
    }
    texts.add(value);
    return Integer.toString(texts.size() - 1);
  }
}
