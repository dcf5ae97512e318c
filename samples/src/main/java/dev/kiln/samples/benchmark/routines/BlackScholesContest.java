package dev.kiln.samples.benchmark.routines;

import dev.kiln.NDArray;
import java.util.stream.IntStream;

/** Prices options from three arrays into a new one. The peer is a parallel stream in float. */
final class BlackScholesContest implements Contest {
  private static final float RATE = 0.05f;
  private static final float VOLATILITY = 0.2f;

  private final float[] spot;
  private final float[] strike;
  private final float[] years;
  private final NDArray[] arrays;

  BlackScholesContest(int size) {
    spot = Contest.uniform(1, size, 50, 150);
    strike = Contest.uniform(2, size, 50, 150);
    years = Contest.uniform(3, size, 0.25f, 5);
    arrays = new NDArray[] {NDArray.of(spot), NDArray.of(strike), NDArray.of(years)};
  }

  @Override
  public Object kiln() {
    return RoutinesKernels.blackScholes(RATE, VOLATILITY).apply(arrays);
  }

  @Override
  public Object peer() {
    float[] prices = new float[spot.length];
    IntStream.range(0, spot.length)
        .parallel()
        .forEach(i -> prices[i] = price(spot[i], strike[i], years[i]));
    return prices;
  }

  @Override
  public Object reference() {
    return IntStream.range(0, spot.length)
        .mapToDouble(i -> Routines.blackScholes(spot[i], strike[i], years[i], RATE, VOLATILITY))
        .toArray();
  }

  private static float price(float spot, float strike, float years) {
    float spread = VOLATILITY * (float) Math.sqrt(years);
    float d = ((float) Math.log(spot / strike) + RATE * years) / spread + spread / 2;
    return spot * normal(d) - strike * (float) Math.exp(-RATE * years) * normal(d - spread);
  }

  private static float normal(float x) {
    float t = 1 / (1 + 0.2316419f * Math.abs(x));
    float series =
        0.31938154f + t * (-0.35656378f + t * (1.7814779f + t * (-1.8212559f + t * 1.3302745f)));
    float tail = 0.3989423f * (float) Math.exp(-x * x / 2) * t * series;
    return x < 0 ? tail : 1 - tail;
  }
}
