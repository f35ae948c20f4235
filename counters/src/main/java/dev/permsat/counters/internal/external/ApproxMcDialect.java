package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.counters.internal.Accuracy;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The dialect of ApproxMC (Chakraborty, Meel and Vardi, CP 2013), an approximate counter. It runs with its default
 * guarantee.
 *
 * @param program the path of the program
 * @param seed the seed for its hash functions
 */
record ApproxMcDialect(Path program, int seed) implements Dialect {
    @Override
    public List<String> count(Cnf cnf, Path folder, Budget budget) {
        return List.of(program.toString(), "--seed", Integer.toString(seed), FORMULA);
    }

    @Override
    public Dialect calling(Counter.Call call) {
        return new ApproxMcDialect(program, call.seed());
    }

    /** Only a count of zero is exact, whatever the form in which a version prints the others. */
    @Override
    public Answer answer(String output, Cnf cnf) {
        Answer answer = Dialect.super.answer(output, cnf);
        return answer.isExact() && !answer.value().equals(Complex.ZERO)
                ? new Answer(answer.value(), Accuracy.Approximate.USUAL, answer.fault(), answer.slips())
                : answer;
    }

    @Override
    public Optional<String> objection(Cnf cnf) {
        return cnf.isWeighted() ? Optional.of("it would ignore the weights") : Optional.empty();
    }
}
