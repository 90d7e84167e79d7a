package dev.troupe.launch.internal.design;

import dev.troupe.launch.internal.Main;
import dev.troupe.launch.internal.MessageParts;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.text.WordUtils;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the methods of the Python package from the commands' own flags, so that they have types,
 * help and completion without a second description of any flag.
 */
final class PythonCommands {
  private static final int WIDTH = 100;

  /** A command's own flags have an order below this. */
  private static final int FIRST_SHARED_ORDER = 20;

  private static final Set<String> LISTED_SHARED_FLAGS =
      Set.of("show", "random_seed", "cluster", "timeout", "output");
  private static final Set<String> OUTPUTS_AND_SETTINGS = Set.of("output", "stats", "config");

  /** These take no graph, and are functions of the package if they are anything. */
  private static final Set<String> NO_METHODS =
      Set.of("generate", "session", "node", "status", "cancel");

  /** A method that has parameters before its flags, or another result than a DataFrame. */
  private record Shape(List<String> parameters, String result, String remark) {}

  private static final Map<String, Shape> SHAPES =
      Map.of(
          "distance",
          new Shape(
              List.of("source: object = None", "target: object = None", "*"),
              "pd.DataFrame",
              "`source` and `target` are two vertices, or two lists that give the pairs."),
          "index",
          new Shape(
              List.of("*"), "Index", "With `output`, the index is also written to that file."),
          "report",
          new Shape(List.of("*"), "Report", "A notebook shows the result as the value of a cell."),
          "convert",
          new Shape(
              List.of("file: File", "*"), "pd.DataFrame", "The file's extension picks the format."),
          "iso",
          new Shape(
              List.of("other: GraphLike", "*"),
              "pd.DataFrame",
              "This graph is A, and `other` is B. The result is empty if they differ."),
          "match",
          new Shape(
              List.of("*patterns: GraphLike"),
              "pd.DataFrame",
              "This graph is the target. A pattern is a Graph, a file, a DataFrame or a NetworkX graph."));

  /** The flags whose help on the command line would mislead in Python. */
  private static final Map<String, String> OTHER_MEANINGS =
      Map.of(
          "output", "A file to write the result to.",
          "timeout", "Give up after this many seconds (default: no limit).",
          "source", "Where to begin: a vertex, or a list of them.",
          "eligible",
              "Choose only among the vertices with these values of attributes, as in {\"role\": [\"nurse\", \"doctor\"]}.",
          "set", "The components of the class's record, as a dict.");

  private static final String HEAD =
      """
      \"""The commands as methods. PythonCommandsTest generates this file from their flags.\"""

      from __future__ import annotations

      import os
      from collections.abc import Iterable
      from typing import TYPE_CHECKING, Any, Callable, Union

      import pandas as pd

      if TYPE_CHECKING:
          from ._graph import GraphLike, Index
          from ._report import Report

      File = Union[str, "os.PathLike[str]"]

      # A file, or a list, Series, dict or DataFrame that stands in for it.
      Rows = Union[File, Iterable[Any]]
      """;

  private final Map<String, CommandLine> commands = Main.parser().getSubcommands();
  private final StringBuilder text = new StringBuilder(HEAD);

  private PythonCommands() {}

  static String source() {
    PythonCommands python = new PythonCommands();
    python.addKeywords("SWITCHES", flag -> flag.arity().max() == 0 && !flag.inherited());
    python.addKeywords("SIDE_FILES", PythonCommands::isSideFile);
    python.addKeywords("PATHS", PythonCommands::isPath);
    python.addClass("DistanceCommand", List.of("distance"));
    python.addClass(
        "GraphCommands",
        python.commands.keySet().stream()
            .filter(name -> !name.equals("distance") && !NO_METHODS.contains(name))
            .toList());
    return python.text.toString();
  }

  private void addKeywords(String constant, Predicate<OptionSpec> test) {
    String keywords =
        commands.values().stream()
            .flatMap(command -> command.getCommandSpec().options().stream())
            .filter(test)
            .map(flag -> '"' + keyword(flag) + "\",")
            .distinct()
            .sorted()
            .collect(Collectors.joining(" "));
    text.append("\n" + constant + " = {\n" + wrap(keywords, 4, 4) + "}\n");
  }

  private void addClass(String name, List<String> methods) {
    text.append("\n\nclass ").append(name).append(":\n    if TYPE_CHECKING:\n");
    if (!SHAPES.keySet().containsAll(methods)) {
      text.append("        _table: Callable[..., pd.DataFrame]\n");
    }
    for (String method : methods) {
      if (SHAPES.containsKey(method)) {
        text.append(
            "        _" + method + ": Callable[..., " + SHAPES.get(method).result() + "]\n");
      }
    }
    methods.forEach(method -> addMethod(commands.get(method).getCommandSpec()));
  }

  private void addMethod(CommandSpec command) {
    Shape shape = SHAPES.getOrDefault(command.name(), new Shape(List.of("*"), "pd.DataFrame", ""));
    List<OptionSpec> flags =
        command.options().stream()
            .filter(flag -> !flag.hidden() && !flag.usageHelp() && !flag.versionHelp())
            .filter(
                flag ->
                    flag.order() < FIRST_SHARED_ORDER
                        || LISTED_SHARED_FLAGS.contains(keyword(flag)))
            .sorted(
                Comparator.comparingInt(OptionSpec::order).thenComparing(OptionSpec::longestName))
            .toList();
    text.append("\n    def ").append(command.name()).append("(\n        self,\n");
    Stream.concat(shape.parameters().stream(), flags.stream().map(PythonCommands::parameter))
        .forEach(parameter -> text.append("        ").append(parameter).append(",\n"));
    text.append("        **flags: object,\n    ) -> ").append(shape.result()).append(":\n");
    text.append(wrap("\"\"\"" + inPythonTerms(command.usageMessage().description()[0]), 8, 8));
    text.append(shape.remark().isEmpty() ? "" : "\n" + wrap(shape.remark(), 8, 8));
    text.append("\n        Args:\n");
    for (OptionSpec flag : flags) {
      text.append(wrap(keyword(flag) + ": " + describe(flag), 12, 16));
    }
    text.append(wrap("**flags: The command's other flags, such as workers or directed.", 12, 16));
    text.append("        \"\"\"\n        return self._")
        .append(
            SHAPES.containsKey(command.name())
                ? command.name() + "("
                : "table(\"" + command.name() + "\", ")
        .append("dict(locals()))\n");
  }

  private static String parameter(OptionSpec flag) {
    Class<?> type = ClassUtils.wrapperToPrimitive(flag.type());
    type = type == null ? flag.type() : type;
    if (type == boolean.class) {
      return keyword(flag) + ": bool = False";
    } else if (flag.paramLabel().equals("V")) {
      return keyword(flag) + ": object = None";
    }
    String python = "str";
    if (isPath(flag)) {
      python = isSideFile(flag) ? "Rows" : "File";
    } else if (flag.paramLabel().contains("=")) {
      python = "str | Iterable[str] | dict[str, Any]";
    } else if (flag.isMultiValue() || flag.paramLabel().contains(",")) {
      python = "str | Iterable[str]";
    } else if (type.isPrimitive()) {
      python = type == double.class ? "float" : "int";
    }
    return keyword(flag)
        + ": "
        + python
        + (flag.required() && !isPath(flag) ? "" : " | None = None");
  }

  private static String describe(OptionSpec flag) {
    if (OTHER_MEANINGS.containsKey(keyword(flag))) {
      return OTHER_MEANINGS.get(keyword(flag));
    }
    String meaning = inPythonTerms(String.join(" ", flag.description()));
    String label = flag.paramLabel();
    if (label.contains("|")) {
      return meaning + " One of " + label.replace("|", ", ") + ".";
    }
    return label.length() == 1 && meaning.matches(".*\\b" + label + "\\b.*") && !isPath(flag)
        ? meaning.replaceAll("(?<=[ /^])" + label + "\\b", "`" + keyword(flag) + "`")
        : meaning;
  }

  /** Leaves out what concerns only a shell or the layout of a file. */
  private static String inPythonTerms(String help) {
    String plain =
        help.replaceAll(
            "; exit 4[^.]*|; - for standard input|, (a|one|two) names? per line,?|, separated by commas| on each line|(?<=a graph) file",
            "");
    return MessageParts.of(plain).stream()
        .map(
            part ->
                part instanceof MessageParts.Flag flag
                    ? "`" + flag.flag().replace('-', '_') + "`"
                    : ((MessageParts.Words) part).text())
        .collect(Collectors.joining());
  }

  private static boolean isPath(OptionSpec flag) {
    return flag.paramLabel().matches("FILE.*|INDEX|JARS");
  }

  private static boolean isSideFile(OptionSpec flag) {
    return flag.paramLabel().equals("FILE") && !OUTPUTS_AND_SETTINGS.contains(keyword(flag));
  }

  private static String keyword(OptionSpec flag) {
    String name = flag.longestName().substring(2).replace('-', '_');
    return name.equals("class") ? "class_" : name;
  }

  private static String wrap(String words, int firstIndent, int indent) {
    return " ".repeat(firstIndent)
        + WordUtils.wrap(words, WIDTH - indent, "\n" + " ".repeat(indent), false)
        + "\n";
  }
}
