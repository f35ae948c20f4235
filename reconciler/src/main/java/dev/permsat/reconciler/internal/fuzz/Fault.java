package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.Rational;
import dev.permsat.reconciler.Finding;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A counter's failure on one test case.
 *
 * @param symptom what went wrong
 * @param test the formula and the flags
 * @param truth the true count, if it is known
 * @param actual the counter's wrong answer, or a description of its crash, its wrong line, its faulty circuit or its
 *     contradiction
 * @param causes the features without which the fault does not show, once they are known
 * @param triaged whether those have been looked for
 * @param rate how often the fault shows on this test case
 * @param note what the reader should know about the expected count, if it comes from a file or contradicts one
 */
public record Fault(
        Symptom symptom,
        TestCase test,
        Optional<Complex> truth,
        String actual,
        List<Feature> causes,
        boolean triaged,
        Rate rate,
        Optional<String> note)
        implements Finding {
    /** What went wrong. The last three are faults of a compiled d-DNNF circuit. */
    public enum Symptom {
        WRONG_COUNT,
        /** The count is close, but its last digits are printed as though they were right. */
        ROUNDING,
        BROKEN_RELATION,
        WRONG_S_LINE,
        WRONG_TYPE_LINE,
        WRONG_ESTIMATE,
        CRASH,
        NOT_DECOMPOSABLE,
        NOT_DETERMINISTIC,
        NOT_EQUIVALENT;

        @Override
        public String toString() {
            return Kind.label(this);
        }
    }

    /** A test case keeps its relation only if there is no count to judge it by. */
    Fault(Symptom symptom, TestCase test, Optional<Complex> truth, String actual) {
        this(
                symptom,
                truth.isPresent() ? test.under(Optional.empty()) : test,
                truth,
                actual,
                List.of(),
                false,
                Rate.UNKNOWN,
                Optional.empty());
    }

    Set<Feature> features() {
        return Feature.of(test.listing(), truth.orElse(Complex.ZERO));
    }

    @Override
    public Cnf cnf() {
        return test.listing().cnf();
    }

    @Override
    public boolean isCounted() {
        return truth.isPresent();
    }

    @Override
    public Rational expected() {
        return expectedValue().real();
    }

    @Override
    public Complex expectedValue() {
        return truth.orElseThrow(() -> new LimitException(LimitException.Kind.TIME, "the true count is out of reach"));
    }

    @Override
    public List<String> needs() {
        return causes.stream().map(Feature::toString).toList();
    }

    /** The name is the symptom, and the first feature that is needed. */
    @Override
    public String sort() {
        return symptom
                + (rate.isIntermittent()
                        ? "-now-and-then"
                        : causes.stream()
                                .findFirst()
                                .map(need -> need == Feature.LARGE_COUNT ? "-when-large" : "-on-" + need)
                                .orElse(""));
    }

    /** What an intermittent fault needs cannot be told, since it may be gone by chance. */
    Fault needing(Set<Feature> features) {
        List<Feature> sorted =
                features.stream().filter(any -> !rate.isIntermittent()).sorted().toList();
        return new Fault(symptom, test, truth, actual, sorted, true, rate, note);
    }

    Fault at(Rate other) {
        return new Fault(symptom, test, truth, actual, causes, triaged, other, note);
    }

    Fault noting(String text) {
        return new Fault(symptom, test, truth, actual, causes, triaged, rate, Optional.of(text));
    }

    /** Adds the true count to a fault that was found without it. The relation stays, since a derived formula may be at fault. */
    Fault counted(Complex count) {
        return new Fault(symptom, test, Optional.of(count), actual, causes, triaged, rate, note);
    }

    @Override
    public String toString() {
        String what = symptom == Symptom.BROKEN_RELATION
                ? actual + truth.map(count -> "; the true count(F) is " + count).orElse("")
                : truth.map(count -> "expected " + count + ", ").orElse("") + "got " + actual;
        return symptom + " on a " + cnf() + ": " + what
                + (rate.isIntermittent() ? "; it came back in " + rate : "")
                + note.map(text -> "; " + text).orElse("");
    }
}
