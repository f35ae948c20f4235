package dev.permsat.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.permsat.core.Budget;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.InputException;
import dev.permsat.core.Rounded;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.rysersadd.Estimate;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flag {@code perm --estimate} and those that go with it, and the forms in which an estimate is printed. */
final class EstimateOptions {
    private static final BigDecimal DEFAULT_CONFIDENCE = new BigDecimal("0.95");

    @Option(
            names = "--estimate",
            paramLabel = "EPS",
            order = 100,
            converter = Share.class,
            description = "Estimate a non-negative permanent within a factor of 1 +/- EPS, such as 0.05.")
    private @Nullable BigDecimal epsilon;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            order = 101,
            converter = Share.class,
            description = "The least probability that the estimate is that close. Default: 0.95.")
    private @Nullable BigDecimal confidence;

    @Option(names = "--seed", paramLabel = "S", order = 102, description = "For --estimate. Default: 1.")
    private @Nullable Long seed;

    /** Returns whether an estimate is asked for, and refuses the other two flags if it is not. */
    boolean isGiven() {
        if (epsilon == null && (confidence != null || seed != null)) {
            throw new IllegalArgumentException("--confidence and --seed need --estimate");
        }
        return epsilon != null;
    }

    static boolean takes(ComplexMatrix matrix) {
        return matrix.isReal() && matrix.real().isNonNegative();
    }

    Estimate estimate(String name, ComplexMatrix matrix, Budget budget) {
        if (!takes(matrix)) {
            throw new InputException(name, "--estimate takes no negative or complex entries");
        }
        return Estimate.of(
                matrix.real(),
                epsilon().doubleValue(),
                confidence().doubleValue(),
                requireNonNullElse(seed, 1L),
                budget);
    }

    String text(Estimate estimate) {
        String chance = " with probability " + confidence().toPlainString();
        if (estimate instanceof Estimate.Within within) {
            return number(within.value()) + " (estimate, within "
                    + epsilon().movePointRight(2).stripTrailingZeros().toPlainString() + "%" + chance + ")";
        }
        return estimate instanceof Estimate.Unfinished bounds
                ? "between " + number(bounds.low()) + " and " + number(bounds.high()) + chance + " (time limit reached)"
                : ((Estimate.Exact) estimate).value().toString();
    }

    /** Adds the fields of an estimate. Only an exact value is a {@code count}. */
    Json fields(Json json, Estimate estimate) {
        if (estimate instanceof Estimate.Exact exact) {
            return json.put("engine", "auto").put("count", exact.value());
        }
        if (estimate instanceof Estimate.Within within) {
            json.put("estimate", number(within.value()))
                    .put("epsilon", epsilon())
                    .put("low", number(within.low()))
                    .put("high", number(within.high()));
        } else if (estimate instanceof Estimate.Unfinished bounds) {
            json.put("estimate", null).put("low", number(bounds.low())).put("high", number(bounds.high()));
        }
        return json.put("confidence", confidence());
    }

    private BigDecimal epsilon() {
        return requireNonNull(epsilon);
    }

    private BigDecimal confidence() {
        return requireNonNullElse(confidence, DEFAULT_CONFIDENCE);
    }

    private static String number(BigDecimal number) {
        return new Rounded(number, BigDecimal.ZERO).toString();
    }

    /** Parses a number strictly between 0 and 1. */
    static final class Share implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                    || Double.parseDouble(text) == 0
                    || Double.parseDouble(text) >= 1) {
                throw new TypeConversionException(
                        Messages.quote(text) + " is not a number between 0 and 1, such as 0.1");
            }
            return new BigDecimal(text);
        }
    }
}
