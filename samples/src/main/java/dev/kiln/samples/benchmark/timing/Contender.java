package dev.kiln.samples.benchmark.timing;

/** A way to compute a result. */
public enum Contender {
  /** Warm, on {@code simd}. */
  KILN("Kiln"),
  /** The first call in a new JVM. */
  KILN_FIRST_CALL("Kiln, first call"),
  /** Warm, on {@code java}. */
  KILN_WITHOUT_FLAGS("Kiln, no JVM flags"),
  /** Warm, in a JVM that has run 50 kernels. */
  KILN_IN_A_CROWD("Kiln, among 50 kernels"),
  /** Warm, on {@code opencl}. */
  KILN_ON_OPENCL("Kiln on opencl"),
  /** A work-item for each pair. */
  NAIVE_OPENCL("naive OpenCL"),
  /** Warm, on {@code tornado}. */
  KILN_ON_TORNADO("Kiln on tornado"),
  /** A work-item for each pair. */
  NAIVE_TORNADO("naive TornadoVM"),
  /** A pair kernel's method, called from a parallel stream. */
  PLAIN_LOOP("plain loop"),
  /** A map or loop kernel's work, in a parallel stream. */
  PARALLEL_LOOP("parallel loop"),
  /** The method, on one thread. */
  SEQUENTIAL_LOOP("sequential loop"),
  /** The Java library. */
  SMILE("Smile"),
  /** On its BLAS. */
  NUMPY("NumPy"),
  /** Its pairwise metrics, and the kernels of its Gaussian processes. */
  SCIKIT_LEARN("scikit-learn"),
  /** A new interpreter that only imports scikit-learn's metrics. */
  SCIKIT_LEARN_IMPORT("importing scikit-learn"),
  /** For matrices, {@code cdist} and {@code pdist}. */
  SCIPY("SciPy"),
  /** Parallel, with fast maths. */
  NUMBA("Numba"),
  /** A loop over one triangle, on one thread. */
  NIM("Nim"),
  /** Tiled in registers, with OpenMP and fast maths. */
  C("C"),
  /** The machine's limits. */
  MACHINE("machine's peak");

  private final String label;

  Contender(String label) {
    this.label = label;
  }

  /** What the report calls it. */
  public String label() {
    return label;
  }
}
