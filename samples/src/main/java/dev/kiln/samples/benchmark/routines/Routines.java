package dev.kiln.samples.benchmark.routines;

import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.annotations.Param;

/** The map and loop kernels that are timed. Their peers call the same methods as plain Java. */
final class Routines {
  /** Keeps the force finite where two bodies meet, and makes that of a body on itself zero. */
  private static final float SOFTENING = 1e-3f;

  private Routines() {}

  @Kernel
  static double blackScholes(
      double spot, double strike, double years, @Param double rate, @Param double volatility) {
    double spread = volatility * Math.sqrt(years);
    double d = (Math.log(spot / strike) + rate * years) / spread + spread / 2;
    return spot * normal(d) - strike * Math.exp(-rate * years) * normal(d - spread);
  }

  /** Formula 26.2.17 of Abramowitz and Stegun. */
  private static double normal(double x) {
    double t = 1 / (1 + 0.2316419 * Math.abs(x));
    double series =
        0.319381530 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429)));
    double tail = 0.3989422804014327 * Math.exp(-x * x / 2) * t * series;
    return x < 0 ? tail : 1 - tail;
  }

  @Kernel
  static int mandelbrot(float re, float im, @Param int limit) {
    float x = 0;
    float y = 0;
    int steps = 0;
    while (steps < limit && x * x + y * y <= 4) {
      float next = x * x - y * y + re;
      y = 2 * x * y + im;
      x = next;
      steps++;
    }
    return steps;
  }

  @Kernel
  static void nBody(
      float[] mass, float[] x, float[] y, float[] z, float[] ax, float[] ay, float[] az) {
    for (@Parallel int i = 0; i < mass.length; i++) {
      accelerate(i, mass, x, y, z, ax, ay, az);
    }
  }

  static void accelerate(
      int i, float[] mass, float[] x, float[] y, float[] z, float[] ax, float[] ay, float[] az) {
    float sumX = 0;
    float sumY = 0;
    float sumZ = 0;
    for (int j = 0; j < mass.length; j++) {
      float dx = x[j] - x[i];
      float dy = y[j] - y[i];
      float dz = z[j] - z[i];
      float squared = dx * dx + dy * dy + dz * dz + SOFTENING;
      float pull = mass[j] / (squared * (float) Math.sqrt(squared));
      sumX += pull * dx;
      sumY += pull * dy;
      sumZ += pull * dz;
    }
    ax[i] = sumX;
    ay[i] = sumY;
    az[i] = sumZ;
  }

  @Kernel
  static void saxpy(float a, float[] x, float[] y) {
    for (@Parallel int i = 0; i < x.length; i++) {
      y[i] += a * x[i];
    }
  }
}
