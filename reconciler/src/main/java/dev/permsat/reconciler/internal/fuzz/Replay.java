package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import java.util.Optional;
import java.util.function.Function;

/**
 * What testing a counter on a file has shown about the counter, and about the count that the file states. That count
 * stands against the counter only if permsat's own confirms it, or cannot be had within the limits.
 *
 * @param fault the counter's fault, whose description also says what is wrong or doubtful about the stated count
 * @param misstatement the true count beside the stated one, if they differ
 */
public record Replay(Optional<Fault> fault, Optional<String> misstatement) {
    /**
     * Counts a file, and tests the counter on it.
     *
     * @throws LimitException if the true count or the counter's answer is not found within the limits
     */
    public static Replay counting(FindingFile file, TestOracle oracle, Budget time) {
        return of(file, oracle, truth -> oracle.examine(file, truth, time));
    }

    /**
     * Tests the counter against the stated count, and counts the file only if the counter fails.
     *
     * @throws LimitException if the file states no count, or the counter's answer is not found within the limits
     */
    public static Replay trusting(FindingFile file, TestOracle oracle, Budget time) {
        Complex claim = file.claim()
                .orElseThrow(() -> new LimitException(LimitException.Kind.REFUSED, "it has no 'c permsat count' line"));
        Optional<Fault> fault = oracle.examine(file, claim, time);
        return fault.isEmpty()
                ? new Replay(fault, Optional.empty())
                : of(file, oracle, truth -> truth.equals(claim) ? fault : oracle.examine(file, truth, time));
    }

    private static Replay of(FindingFile file, TestOracle oracle, Function<Complex, Optional<Fault>> faultAgainst) {
        Complex truth;
        try {
            truth = oracle.truth(file.listing().cnf());
        } catch (LimitException tooHard) {
            Optional<Fault> fault = faultAgainst.apply(file.claim().orElseThrow(() -> tooHard));
            return new Replay(
                    fault.map(found ->
                            found.noting("the expected count is the file's, and unconfirmed: " + tooHard.getMessage())),
                    Optional.empty());
        }
        return against(truth, file.claim(), faultAgainst.apply(truth));
    }

    private static Replay against(Complex truth, Optional<Complex> claim, Optional<Fault> fault) {
        Optional<String> misstatement = claim.filter(stated -> !stated.equals(truth))
                .map(stated -> "the stated count is wrong: the file says " + stated + ", but the count is " + truth);
        return new Replay(fault.map(found -> misstatement.map(found::noting).orElse(found)), misstatement);
    }
}
