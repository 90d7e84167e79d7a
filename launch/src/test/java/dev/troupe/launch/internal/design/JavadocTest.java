package dev.troupe.launch.internal.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Doclint can ask for a comment only together with a tag for every parameter, so this asks instead.
 */
class JavadocTest {
  private final Map<String, Boolean> hasComment = new TreeMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"src/main", "protocols/src/main", "actors/src/main"})
  void allOfThePublicApiHasAComment(String module) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
        Stream<Path> all = Files.walk(Path.of("..", module, "java"))) {
      List<Path> sources =
          all.filter(
                  file ->
                      file.toString().endsWith(".java") && !file.toString().contains("internal"))
              .toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      task.parse()
          .forEach(
              unit ->
                  unit.getTypeDecls()
                      .forEach(
                          type ->
                              visit(
                                  Trees.instance(task),
                                  new TreePath(new TreePath(unit), type),
                                  false)));
    }
    assertThat(hasComment).isNotEmpty();
    assertThat(hasComment.keySet()).filteredOn(place -> !hasComment.get(place)).isEmpty();
  }

  private void visit(Trees trees, TreePath path, boolean inInterface) {
    Tree tree = path.getLeaf();
    ModifiersTree modifiers =
        tree instanceof ClassTree type
            ? type.getModifiers()
            : tree instanceof MethodTree method
                ? method.getModifiers()
                : ((VariableTree) tree).getModifiers();
    if ((inInterface || modifiers.getFlags().contains(Modifier.PUBLIC))
        && !modifiers.toString().contains("@Override")) {
      long line =
          path.getCompilationUnit()
              .getLineMap()
              .getLineNumber(
                  trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), tree));
      hasComment.put(
          path.getCompilationUnit().getSourceFile().getName() + ":" + line,
          trees.getDocComment(path) != null);
      if (tree instanceof ClassTree type) {
        type.getMembers()
            .forEach(
                member ->
                    visit(
                        trees, new TreePath(path, member), type.getKind() == Tree.Kind.INTERFACE));
      }
    }
  }
}
