package dev.kiln.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * What users can reach is described, or has the Javadoc tag {@code hidden}. It reads the sources,
 * so that it also sees the modules that the command does not depend on.
 */
class SurfaceTest {
  private static final Path ROOT = Path.of(System.getProperty("kiln.root"));

  private static final List<String> PACKAGES =
      List.of(
          "annotations/src/main/java/dev/kiln/annotations",
          "runtime/core/src/main/java/dev/kiln",
          "runtime/core/src/main/java/dev/kiln/methods",
          "runtime/core/src/main/java/dev/kiln/tasks",
          "runtime/toolbox/src/main/java/dev/kiln/toolbox",
          "runtime/spark/src/main/java/dev/kiln/spark");

  /** Types whose members users meet under another name. */
  private static final Map<String, String> KNOWN_AS =
      Map.of(
          "ArrayMaths", "NDArray",
          "FloatView", "DoubleView",
          "IntView", "DoubleView",
          "LongView", "DoubleView");

  private static final Pattern CODE = Pattern.compile("(?ms)^```.*?^```|`[^`]+`");
  private static final List<Member> MEMBERS = new ArrayList<>();

  /** A type, method, constant or record component, and the top-level type that has it. */
  private record Member(String owner, String name, boolean hasJavadoc) {
    @Override
    public String toString() {
      return owner + "." + name;
    }
  }

  @BeforeAll
  static void parse() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String folder : PACKAGES) {
      sources.addAll(list(folder, ".java"));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree tree : unit.getTypeDecls()) {
          if (tree instanceof ClassTree type) {
            collect(
                Trees.instance(task),
                new TreePath(new TreePath(unit), type),
                type.getSimpleName().toString());
          }
        }
      }
    }
  }

  @Test
  void everyKindOfMemberIsSeen() {
    assertThat(MEMBERS.stream().map(Member::toString))
        .contains(
            "RddKernel.RddKernel",
            "PairKernel.matrix",
            "Kernel.symmetric",
            "DType.F32",
            "Convergence.DEFAULT",
            "Linalg.Svd",
            "Linalg.vh")
        .doesNotContain("PairKernel.of", "PairKernel.engine", "Recipe.Recipe");
  }

  @Test
  void everyNameIsInCodeOnAPageThatNamesItsType() throws IOException {
    List<Set<String>> pages = new ArrayList<>();
    for (Path page : list("docs", ".md")) {
      pages.add(
          CODE.matcher(Files.readString(page))
              .results()
              .map(MatchResult::group)
              .flatMap(Pattern.compile("\\W+")::splitAsStream)
              .collect(Collectors.toSet()));
    }
    Stream<Member> missing =
        MEMBERS.stream().filter(member -> pages.stream().noneMatch(page -> names(page, member)));
    assertThat(missing.distinct()).as("public, but not in the manual").isEmpty();
  }

  @Test
  void everyMemberHasJavadoc() {
    assertThat(MEMBERS.stream().filter(member -> !member.hasJavadoc())).isEmpty();
  }

  private static boolean names(Set<String> page, Member member) {
    String owner = member.owner();
    return page.contains(member.name())
        && (page.contains(owner) || page.contains(KNOWN_AS.getOrDefault(owner, owner)));
  }

  private static void collect(Trees trees, TreePath path, String owner) {
    String javadoc = trees.getDocComment(path);
    if (javadoc != null && javadoc.contains("@hidden")) {
      return;
    }
    boolean documented = javadoc != null;
    Tree.Kind parent = path.getParentPath().getLeaf().getKind();
    switch (path.getLeaf()) {
      case ClassTree type when isPublic(type.getModifiers(), parent) -> {
        MEMBERS.add(new Member(owner, type.getSimpleName().toString(), documented));
        type.getMembers().forEach(member -> collect(trees, new TreePath(path, member), owner));
      }
      case MethodTree method when isPublic(method.getModifiers(), parent) -> {
        String name = method.getReturnType() == null ? owner : method.getName().toString();
        if (!method.getModifiers().toString().contains("@Override")) {
          MEMBERS.add(new Member(owner, name, documented));
        }
      }
      case VariableTree field when isPublic(field.getModifiers(), parent) ->
          MEMBERS.add(new Member(owner, field.getName().toString(), documented));
      case VariableTree component
          when parent == Tree.Kind.RECORD
              && !component.getModifiers().getFlags().contains(Modifier.STATIC) -> {
        String name = component.getName().toString();
        String ofRecord = String.valueOf(trees.getDocComment(path.getParentPath()));
        MEMBERS.add(new Member(owner, name, ofRecord.contains("@param " + name + " ")));
      }
      default -> {}
    }
  }

  private static boolean isPublic(ModifiersTree modifiers, Tree.Kind parent) {
    return (parent == Tree.Kind.INTERFACE || parent == Tree.Kind.ANNOTATION_TYPE)
        ? !modifiers.getFlags().contains(Modifier.PRIVATE)
        : modifiers.getFlags().contains(Modifier.PUBLIC);
  }

  private static List<Path> list(String folder, String extension) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }
}
