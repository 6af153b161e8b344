package io.d3j.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** What users can reach is documented, and names nothing that they cannot. */
class SurfaceTest {
  @Test
  void everyPublicMemberHasJavadoc() throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    List<String> bare = new ArrayList<>();
    try (var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      var task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  null,
                  null,
                  files.getJavaFileObjectsFromPaths(Checkout.apiSources()));
      for (CompilationUnitTree unit : task.parse()) {
        unit.getTypeDecls()
            .forEach(
                type ->
                    findBare(
                        new TreePath(new TreePath(unit), type), false, Trees.instance(task), bare));
      }
    }
    assertThat(bare).isEmpty();
  }

  private static void findBare(TreePath path, boolean inInterface, Trees trees, List<String> bare) {
    Tree tree = path.getLeaf();
    ModifiersTree modifiers =
        tree instanceof ClassTree type
            ? type.getModifiers()
            : tree instanceof MethodTree method
                ? method.getModifiers()
                : tree instanceof VariableTree field ? field.getModifiers() : null;
    if (modifiers == null) {
      return;
    }
    Set<Modifier> flags = modifiers.getFlags();
    if (!(flags.contains(Modifier.PUBLIC)
        || flags.contains(Modifier.PROTECTED)
        || (inInterface && !flags.contains(Modifier.PRIVATE)))) {
      return;
    }
    if (trees.getDocComment(path) == null && !modifiers.toString().contains("@Override")) {
      CompilationUnitTree unit = path.getCompilationUnit();
      bare.add(
          unit.getSourceFile().getName()
              + ":"
              + unit.getLineMap()
                  .getLineNumber(trees.getSourcePositions().getStartPosition(unit, tree)));
    }
    if (tree instanceof ClassTree type) {
      type.getMembers()
          .forEach(
              member ->
                  findBare(
                      new TreePath(path, member),
                      type.getKind() == Tree.Kind.INTERFACE,
                      trees,
                      bare));
    }
  }

  @Test
  void noSignatureNamesAnInternalType() {
    List<String> signatures = new ArrayList<>();
    for (Class<?> type : Checkout.apiTypes()) {
      signatures.add(
          type
              + " extends "
              + type.getGenericSuperclass()
              + Arrays.toString(type.getGenericInterfaces()));
      Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
          .map(Executable::toGenericString)
          .forEach(signatures::add);
    }
    assertThat(signatures)
        .isNotEmpty()
        .filteredOn(signature -> signature.contains(".internal."))
        .isEmpty();
  }
}
