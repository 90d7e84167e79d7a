package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.input.SideFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how many vertices are to be chosen, and among which. */
public final class ChoiceFlags {
  @Option(
      names = "--budget",
      paramLabel = "K",
      order = 0,
      description = "How many vertices to choose.")
  private @Nullable Integer budget;

  @Option(
      names = "--candidates",
      paramLabel = "FILE",
      order = 5,
      description = "Choose only among these vertices, one name per line.")
  private @Nullable String file;

  @Option(
      names = "--candidates-column",
      paramLabel = "NAME",
      order = 5,
      description = "The column of that file that holds the names.")
  private @Nullable String column;

  @Option(
      names = "--eligible",
      paramLabel = "COLUMN=VALUE,...",
      order = 6,
      description =
          "Choose only among the vertices whose attribute has one of these values. It may repeat, and all must hold.")
  private List<String> conditions = new ArrayList<>();

  public boolean hasBudget() {
    return budget != null;
  }

  /** Checks the flags before any work is done. */
  public void declare(CommandRun commandRun) {
    require(
        budget == null || budget >= 1,
        "--budget must be 1 or more; spread gives the outbreak without any choice");
    require(
        conditions.stream().allMatch(condition -> condition.indexOf('=') > 0),
        "--eligible takes an attribute and its values, as in role=nurse,doctor");
    list().declare(commandRun, file);
    if (!conditions.isEmpty()) {
      commandRun.shownAttributes().keepAll();
    }
  }

  /** The vertices that may be chosen, ascending. A case is never among them. */
  public int[] candidates(CommandRun commandRun, Graph graph, int[] cases) throws IOException {
    IntStream listed =
        file == null
            ? IntStream.range(0, graph.vertexCount())
            : IntStream.of(list().someVertices(commandRun, file, graph)).sorted().distinct();
    long[] isCase = Bitmaps.of(cases, graph.vertexCount());
    IntPredicate eligible =
        conditions.stream()
            .map(condition -> test(condition, graph, commandRun))
            .reduce(v -> !Bitmaps.get(isCase, v), IntPredicate::and);
    return listed.filter(eligible).toArray();
  }

  /** The budget, or the given one if there is none. */
  public int budget(int candidates, int byDefault) {
    require(
        budget == null || budget <= candidates,
        "--budget is "
            + budget
            + ", but only "
            + MessageText.vertices(candidates)
            + " can be chosen");
    return budget == null ? byDefault : budget;
  }

  /** A value that holds a comma can be given if it is the only one. */
  private static IntPredicate test(String condition, Graph graph, CommandRun commandRun) {
    String name = condition.substring(0, condition.indexOf('='));
    String values = condition.substring(name.length() + 1);
    VertexAttribute attribute =
        AttributeColumn.find(graph.attributes(), name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--eligible "
                            + AttributeColumn.absence(graph.attributes(), name)
                            + (graph.attributes().isEmpty()
                                ? "; join some with --vertex-table"
                                : "")));
    Set<String> present =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> attribute.of(v).orElse(""))
            .collect(Collectors.toCollection(TreeSet::new));
    List<String> wanted =
        present.contains(values)
            ? List.of(values)
            : Stream.of(values.split(",", -1))
                .map(value -> present.contains(value) ? value : value.strip())
                .toList();
    for (String value : wanted) {
      if (!present.contains(value)) {
        commandRun.warn(
            "--eligible: no vertex has %s as its %s; they have %s"
                .formatted(
                    MessageText.quote(value),
                    MessageText.quote(name),
                    MessageText.list(present.stream().map(MessageText::quote).toList(), 12)));
      }
    }
    return v -> wanted.contains(attribute.of(v).orElse(""));
  }

  private SideFiles list() {
    return new SideFiles(SideFileLayout.Kind.VERTEX, "--candidates-column", column);
  }
}
