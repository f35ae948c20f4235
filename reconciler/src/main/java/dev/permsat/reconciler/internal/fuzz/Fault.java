package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Complex;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A counter's failure on one test case.
 *
 * @param kind what went wrong
 * @param test the formula and the flags
 * @param expected the true count
 * @param actual the counter's wrong answer, or a description of its crash, its wrong line or its faulty circuit
 * @param needs the features without which the fault does not show, once they are known
 * @param triaged whether those have been looked for
 * @param note what the reader should know about the expected count, if it comes from a file or contradicts one
 */
public record Fault(
        Kind kind,
        TestCase test,
        Complex expected,
        String actual,
        List<Feature> needs,
        boolean triaged,
        Optional<String> note) {
    /** What went wrong. The last three are faults of a compiled d-DNNF circuit. */
    public enum Kind {
        WRONG_COUNT,
        /** The count is close, but its last digits are printed as though they were right. */
        ROUNDING,
        WRONG_S_LINE,
        WRONG_TYPE_LINE,
        WRONG_ESTIMATE,
        CRASH,
        NOT_DECOMPOSABLE,
        NOT_DETERMINISTIC,
        NOT_EQUIVALENT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    Fault(Kind kind, TestCase test, Complex expected, String actual) {
        this(kind, test, expected, actual, List.of(), false, Optional.empty());
    }

    Set<Feature> features() {
        return Feature.of(test.listing(), expected);
    }

    /** Returns the name under which faults are told apart: the kind, and the first feature that is needed. */
    public String sort() {
        return kind
                + needs.stream()
                        .findFirst()
                        .map(need -> need == Feature.LARGE_COUNT ? "-when-large" : "-on-" + need)
                        .orElse("");
    }

    Fault needing(Set<Feature> features) {
        return new Fault(
                kind, test, expected, actual, features.stream().sorted().toList(), true, note);
    }

    Fault noting(String text) {
        return new Fault(kind, test, expected, actual, needs, triaged, Optional.of(text));
    }

    @Override
    public String toString() {
        return kind + " on a " + test.listing().cnf() + ": expected " + expected + ", got " + actual
                + note.map(text -> "; " + text).orElse("");
    }
}
