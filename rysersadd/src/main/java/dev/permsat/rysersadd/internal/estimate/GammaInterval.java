package dev.permsat.rysersadd.internal.estimate;

/**
 * A confidence interval for a product of probabilities, by Huber's Gamma Bernoulli approximation scheme (<i>A Bernoulli
 * mean estimate with known relative error distribution</i>, Random Structures and Algorithms, 2017). If k successes of
 * probability p took the time T, then G = pT is Gamma(k, 1), whatever p is.
 *
 * <p>Here there are m such factors. Markov's inequality on the moments of Π G bounds each tail of their geometric mean:
 * it is above kt with probability at most exp(−mk·I(t)), and below (k − 1)t with at most exp(−m(k − 1)·I(t)), where
 * I(t) = t − 1 − ln t.
 *
 * @param logLow the logarithm of a lower bound on Π G
 * @param logHigh that of an upper bound
 */
record GammaInterval(double logLow, double logHigh) {
    /** No run gets this far. */
    private static final long MAX_SUCCESSES = 1L << 60;

    /** Returns an interval that misses with probability at most {@code delta}. */
    static GammaInterval of(long successes, int factors, double delta) {
        double rate = Math.log(2 / delta) / factors;
        double below = rate / (successes - 1);
        double above = rate / successes;
        // For x > 0, each of 1 − √(2x), exp(−1 − x) and 1 + √(2x) + x has I(t) ≥ x.
        return new GammaInterval(
                factors * Math.log((successes - 1) * Math.max(1 - Math.sqrt(2 * below), Math.exp(-1 - below))),
                factors * Math.log(successes * (1 + Math.sqrt(2 * above) + above)));
    }

    /**
     * As {@link #of}, for a run that may have been stopped at any number of successes: the shares 1/(k(k + 1)) add up
     * to 1.
     */
    static GammaInterval stopped(long successes, int factors, double delta) {
        return of(successes, factors, delta / successes / (successes + 1));
    }

    /**
     * Returns how many successes each factor needs for the {@link #logCentre} to be within 1 ± epsilon of all of the
     * interval.
     */
    static long successesFor(int factors, double epsilon, double delta) {
        long few = 1;
        long enough = MAX_SUCCESSES;
        while (enough - few > 1) {
            long middle = (few + enough) / 2;
            GammaInterval interval = of(middle, factors, delta);
            if (Math.tanh((interval.logHigh - interval.logLow) / 2) <= epsilon) {
                enough = middle;
            } else {
                few = middle;
            }
        }
        return enough;
    }

    /** Returns the logarithm of the harmonic mean of the bounds, whose relative error is the same at both. */
    double logCentre() {
        return logLow + Math.log(2) - Math.log1p(Math.exp(logLow - logHigh));
    }
}
