package io.d3j.build;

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
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;

/** The source of a module's class of static functions, parsed but not compiled. */
final class EntryClass {
  private static final Set<Modifier> PUBLIC_STATIC = Set.of(Modifier.PUBLIC, Modifier.STATIC);

  private final Path file;
  private final String source;
  private final CompilationUnitTree unit;
  private final ClassTree type;
  private final Trees trees;

  EntryClass(Path file) throws IOException {
    this.file = file;
    source = Files.readString(file);
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      var task =
          (JavacTask)
              compiler.getTask(null, files, null, null, null, files.getJavaFileObjects(file));
      unit = task.parse().iterator().next();
      trees = Trees.instance(task);
    }
    type = (ClassTree) unit.getTypeDecls().get(0);
  }

  /** Maps each simple type name that is in scope in the file to its qualified name. */
  Map<String, String> typesInScope() throws IOException {
    Map<String, String> types = new TreeMap<>();
    try (var siblings = Files.newDirectoryStream(file.getParent(), "[A-Z]*.java")) {
      for (Path sibling : siblings) {
        String name = sibling.getFileName().toString().replace(".java", "");
        types.put(name, unit.getPackageName() + "." + name);
      }
    }
    for (var imported : unit.getImports()) {
      String name = imported.getQualifiedIdentifier().toString();
      if (!imported.isStatic()) {
        types.put(name.substring(name.lastIndexOf('.') + 1), name);
      }
    }
    return types;
  }

  /** Returns a declaration for each public static member that hands on to it. */
  List<Forwarder> forwarders() {
    List<Forwarder> forwarders = new ArrayList<>();
    for (Tree member : type.getMembers()) {
      if (member instanceof VariableTree field && isPublicStatic(field.getModifiers())) {
        String declaration =
            text(field.getModifiers()) + " " + text(field.getType()) + " " + field.getName();
        forwarders.add(
            new Forwarder(
                javadoc(field),
                declaration + " = " + type.getSimpleName() + "." + field.getName() + ";"));
      } else if (member instanceof MethodTree method && isPublicStatic(method.getModifiers())) {
        forwarders.add(
            new Forwarder(
                javadoc(method),
                source.substring(start(method), start(method.getBody())) + body(method)));
      }
    }
    return forwarders;
  }

  private String body(MethodTree method) {
    // Explicit type arguments keep the call on the same overload, whatever the inference.
    String typeArguments =
        method.getTypeParameters().isEmpty()
            ? ""
            : method.getTypeParameters().stream()
                .map(p -> p.getName().toString())
                .collect(Collectors.joining(", ", "<", ">"));
    String arguments =
        method.getParameters().stream()
            .map(p -> p.getName().toString())
            .collect(Collectors.joining(", "));
    String keyword = method.getReturnType().toString().equals("void") ? "" : "return ";
    return "{\n    %s%s.%s%s(%s);\n  }"
        .formatted(keyword, type.getSimpleName(), typeArguments, method.getName(), arguments);
  }

  private String javadoc(Tree member) {
    String comment = trees.getDocComment(TreePath.getPath(unit, member));
    if (comment == null) {
      throw new IllegalStateException(
          file
              + ": the public member on line "
              + unit.getLineMap().getLineNumber(start(member))
              + " has no Javadoc");
    }
    return comment
        .stripTrailing()
        .lines()
        .map(line -> (line.isEmpty() || line.startsWith(" ") ? "   *" : "   * ") + line)
        .collect(Collectors.joining("\n", "/**\n", "\n   */"));
  }

  private static boolean isPublicStatic(ModifiersTree modifiers) {
    return modifiers.getFlags().containsAll(PUBLIC_STATIC);
  }

  private int start(Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(unit, tree);
  }

  private String text(Tree tree) {
    return source.substring(
        start(tree), (int) trees.getSourcePositions().getEndPosition(unit, tree));
  }
}
