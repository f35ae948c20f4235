package dev.permsat.encoders;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import java.util.function.Consumer;

/**
 * The clauses of one constraint, whose inputs are the first variables. They are stored, or made again whenever they are
 * read.
 */
interface Clauses {
    int variables();

    long size();

    long literals();

    /** Passes each clause to a sink, which may change the array. */
    void forEach(Consumer<int[]> sink);

    /** Builds the clauses in memory. */
    default Cnf toCnf(Budget budget) {
        budget.requireMemory(TemplateFormula.BYTES_PER_NUMBER * (size() + literals()));
        Cnf.Builder cnf = Cnf.builder(variables());
        forEach(cnf::clause);
        return cnf.build();
    }

    /** Clauses that are in memory. */
    record Stored(Cnf cnf) implements Clauses {
        @Override
        public int variables() {
            return cnf.variables();
        }

        @Override
        public long size() {
            return cnf.clauses();
        }

        @Override
        public long literals() {
            return cnf.literals();
        }

        @Override
        public void forEach(Consumer<int[]> sink) {
            for (int index = 0; index < cnf.clauses(); index++) {
                sink.accept(cnf.clause(index));
            }
        }
    }
}
