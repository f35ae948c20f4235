package dev.permsat.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Estimated times in words. */
public final class Durations {
    private static final String[] UNITS = {"s", "min", "h", "days", "years"};
    private static final double[] NEXT_UNIT = {60, 60, 24, 365.25};

    private Durations() {}

    public static String describe(double seconds) {
        double amount = Math.max(0.001, seconds);
        int unit = 0;
        while (unit < NEXT_UNIT.length && amount >= 2 * NEXT_UNIT[unit]) {
            amount /= NEXT_UNIT[unit++];
        }
        if (amount >= 1e100) {
            return "over 1e+100 years";
        }
        String number = amount >= 1e5
                ? String.format(Locale.ROOT, "%.0e", amount)
                : new BigDecimal(amount, new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString();
        return number + " " + UNITS[unit];
    }
}
