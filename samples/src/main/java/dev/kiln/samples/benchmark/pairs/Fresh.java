package dev.kiln.samples.benchmark.pairs;

import dev.kiln.annotations.Kernel;

/**
 * Ten pair kernels in the styles of several fields. They show what code gets that was not shaped
 * for Kiln, so do not rewrite them for speed, and replace any that the compiler is tuned on.
 */
final class Fresh {
  private Fresh() {}

  /** Machine learning: the arc-cosine kernel of an infinitely wide layer of rectifiers. */
  @Kernel(symmetric = true)
  static double arcCosine(double[] x, double[] y, double bias) {
    double xx = bias;
    double yy = bias;
    double xy = bias;
    for (int i = 0; i < x.length; i++) {
      xx += x[i] * x[i];
      yy += y[i] * y[i];
      xy += x[i] * y[i];
    }
    double norms = Math.sqrt(xx * yy);
    double angle = Math.acos(Math.min(1.0, xy / norms));
    return norms / Math.PI * (Math.sin(angle) + (Math.PI - angle) * Math.cos(angle));
  }

  /** Machine learning: the Jensen-Shannon divergence of two histograms. */
  @Kernel(symmetric = true)
  static double jensenShannon(double[] p, double[] q) {
    double divergence = 0;
    for (int bin = 0; bin < p.length; bin++) {
      double middle = 0.5 * (p[bin] + q[bin]);
      divergence += relativeEntropy(p[bin], middle) + relativeEntropy(q[bin], middle);
    }
    return divergence / 2;
  }

  private static double relativeEntropy(double p, double q) {
    return p > 0 ? p * Math.log(p / q) : 0;
  }

  /** Geostatistics: the spherical variogram, with a range along each axis. */
  @Kernel(symmetric = true)
  static double variogram(double[] a, double[] b, double[] ranges, double nugget) {
    double lag = 0;
    for (int axis = 0; axis < a.length; axis++) {
      lag += Math.pow((a[axis] - b[axis]) / ranges[axis], 2);
    }
    double h = Math.sqrt(lag / a.length);
    if (h == 0) {
      return 0;
    } else if (h >= 1) {
      return 1;
    }
    return nugget + (1 - nugget) * (1.5 * h - 0.5 * h * h * h);
  }

  /** Ecology: Morisita-Horn overlap between the species abundances of two sites. */
  @Kernel(symmetric = true)
  static double morisitaHorn(double[] x, double[] y) {
    double totalX = 0, totalY = 0;
    double squaresX = 0, squaresY = 0, shared = 0;
    for (int i = 0; i < x.length; i++) {
      totalX += x[i];
      totalY += y[i];
      squaresX += x[i] * x[i];
      squaresY += y[i] * y[i];
      shared += x[i] * y[i];
    }
    if (totalX == 0 || totalY == 0) {
      return totalX == totalY ? 1.0 : 0.0;
    }
    double simpsonX = squaresX / (totalX * totalX);
    double simpsonY = squaresY / (totalY * totalY);
    return 2 * shared / ((simpsonX + simpsonY) * (totalX * totalY));
  }

  /** Audio: RMS log-spectral distance, in decibels, between two power spectra. */
  @Kernel(symmetric = true)
  static double logSpectralDistance(double[] x, double[] y, double noiseFloor) {
    if (x.length == 0) {
      return 0.0;
    }
    double sum = 0;
    for (int bin = 0; bin < x.length; bin++) {
      double diff = toDecibels(x[bin], noiseFloor) - toDecibels(y[bin], noiseFloor);
      sum += diff * diff;
    }
    return Math.sqrt(sum / x.length);
  }

  private static double toDecibels(double power, double noiseFloor) {
    return 10 * Math.log10(Math.max(power, noiseFloor));
  }

  /** Chemistry: the match factor of two mass spectra, which favours weak and heavy peaks. */
  @Kernel(symmetric = true)
  static double matchFactor(double[] unknown, double[] library, double[] mass) {
    double match = 0;
    double unknownTotal = 0;
    double libraryTotal = 0;
    for (int peak = 0; peak < mass.length; peak++) {
      match += mass[peak] * Math.sqrt(unknown[peak] * library[peak]);
      unknownTotal += mass[peak] * unknown[peak];
      libraryTotal += mass[peak] * library[peak];
    }
    return 999 * match * match / (unknownTotal * libraryTotal);
  }

  /** Finance: the correlation of two series of returns, with older days counting for less. */
  @Kernel(symmetric = true)
  static double fadingCorrelation(double[] r, double[] s, double decay) {
    double meanR = average(r);
    double meanS = average(s);
    double weight = 1;
    double covariance = 0;
    double varianceR = 0;
    double varianceS = 0;
    for (int day = r.length - 1; day >= 0; day--) {
      covariance += weight * (r[day] - meanR) * (s[day] - meanS);
      varianceR += weight * (r[day] - meanR) * (r[day] - meanR);
      varianceS += weight * (s[day] - meanS) * (s[day] - meanS);
      weight *= decay;
    }
    return covariance / Math.sqrt(varianceR * varianceS);
  }

  private static double average(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total / values.length;
  }

  /** Finance: the deepest drawdown from holding one asset long and another short. */
  @Kernel
  static double drawdown(double[] bought, double[] sold, double dailyCost) {
    double profit = 0;
    double peak = 0;
    double deepest = 0;
    for (int day = 0; day < bought.length; day++) {
      profit += bought[day] - sold[day] - dailyCost;
      if (profit > peak) {
        peak = profit;
      } else if (peak - profit > deepest) {
        deepest = peak - profit;
      }
    }
    return deepest;
  }

  /** Genetics: identity by state of two genotypes, called from dosages, with marker weights. */
  @Kernel(symmetric = true)
  static double identityByState(double[] one, double[] other, double[] weights) {
    double score = 0;
    double possible = 0;
    for (int marker = 0; marker < one.length; marker++) {
      int sharedAlleles = 2 - Math.abs(genotype(one[marker]) - genotype(other[marker]));
      score += weights[marker] * sharedAlleles;
      possible += 2 * weights[marker];
    }
    return score / possible;
  }

  private static int genotype(double dosage) {
    if (dosage < 0.25) {
      return 0;
    }
    return dosage < 0.75 ? 1 : 2;
  }

  /** Bioinformatics: the score of the best ungapped local alignment of two profiles. */
  @Kernel(symmetric = true)
  static double bestSegment(double[] query, double[] subject, double tolerance) {
    double best = 0;
    double running = 0;
    int position = 0;
    while (position < query.length) {
      boolean alike = Math.abs(query[position] - subject[position]) <= tolerance;
      running = Math.max(0, running + (alike ? 2 : -1));
      best = Math.max(best, running);
      position++;
    }
    return best;
  }
}
