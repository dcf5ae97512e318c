package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names variables and labels apart, keeping the user's names where they are free. */
final class Names {
  /** Generated code's own variables, and the types and packages that a variable would obscure. */
  private static final String RESERVED =
      """
      rows columns row column at features panel width chunk shape panels points result lane
      out first second java jdk dev Math StrictMath Integer Long Float Double Object Objects System
      PairKernel PairCode PairTile TileShape Cpu Constants Arrays IntVector LongVector FloatVector
      DoubleVector VectorMask VectorOperators VectorSpecies VectorShape PANEL ROWS INTS LONGS FLOATS
      DOUBLES HALF_INTS HALF_FLOATS yield record var _ inputs outputs LANES
      MethodHandles MapKernel LoopKernel LoopCode Loops View DeviceCode Tiling Deriver GROUP
      group stride starts firstAt secondAt firstLength
      """;

  private final NameAllocator allocator;
  private final Map<Object, String> names;

  Names() {
    this(new NameAllocator(), Map.of());
    RESERVED.lines().flatMap(line -> List.of(line.split(" ")).stream()).forEach(allocator::newName);
  }

  private Names(NameAllocator allocator, Map<Object, String> names) {
    this.allocator = allocator;
    this.names = new HashMap<>(names);
  }

  /** The names of a nested scope, whose new names are forgotten with it. */
  Names nested() {
    return new Names(allocator.clone(), names);
  }

  /** The name of a variable or a label. */
  String of(Object named) {
    return of(named, named.toString());
  }

  /** The name that goes with a key, like {@code hint} if it is new. */
  String of(Object key, String hint) {
    return names.computeIfAbsent(key, _ -> fresh(hint));
  }

  /** The names of variables, as arguments. */
  CodeBlock list(List<Var> variables) {
    return variables.stream().map(v -> CodeBlock.of("$N", of(v))).collect(CodeBlock.joining(", "));
  }

  /** A place in the user's source, as text that cannot end a comment. */
  static String place(Pos pos) {
    return pos.toString().replaceAll("[^\\w.:-]", "_");
  }

  /** Lets a variable stand for one of the reserved names. */
  void reserve(Object named, String name) {
    names.put(named, name);
  }

  /** A new name. {@code $} would be a placeholder to JavaPoet, so it is left out. */
  String fresh(String hint) {
    String base = NameAllocator.toJavaIdentifier(hint).replace('$', '_');
    String name = allocator.newName(base);
    for (int n = 2; !name.equals(base) && name.endsWith("_"); n++) {
      name = allocator.newName(base + n);
    }
    return name;
  }
}
