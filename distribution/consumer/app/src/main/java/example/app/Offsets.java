package example.app;

final class Offsets {
  private Offsets() {}

  static double shift(double v) {
    return v + 0;
  }
}
