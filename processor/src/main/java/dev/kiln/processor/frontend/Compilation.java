package dev.kiln.processor.frontend;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.kiln.processor.ir.Pos;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * The services of one run of javac. Nothing here may be asked about a node inside a method body:
 * that would attribute the whole class, which may use classes that are not generated yet.
 */
record Compilation(Trees trees, Elements elements, Types types, Positions positions) {
  JavaTypes javaTypes() {
    return new JavaTypes(this);
  }

  Pos pos(Element element) {
    TreePath path = trees.getPath(element);
    return path == null ? Pos.NONE : positions.of(path.getLeaf(), path.getCompilationUnit());
  }

  /** javac itself cannot find the tree of a repeated annotation. */
  Pos pos(Element element, String annotation, int index) {
    TreePath path = trees.getPath(element);
    if (path == null) {
      return Pos.NONE;
    }
    ModifiersTree modifiers =
        path.getLeaf() instanceof MethodTree method
            ? method.getModifiers()
            : ((ClassTree) path.getLeaf()).getModifiers();
    return modifiers.getAnnotations().stream()
        .filter(tree -> ("." + tree.getAnnotationType()).endsWith("." + annotation))
        .skip(index)
        .findFirst()
        .map(tree -> positions.of(tree, path.getCompilationUnit()))
        .orElseGet(() -> pos(element));
  }
}
