package example.helpers.hidden;

/** Not exported, and yet inlined into another module's kernel. */
public final class Powers {
  private Powers() {}

  public static double square(double v) {
    return v * v;
  }
}
