package dev.permsat.counters;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Method;
import dev.permsat.counters.internal.circuit.CompilingCounter;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;

/** The compiler, as a counter. */
record DdnnfCounter() implements CompilingCounter, Method {
    @Override
    public String basis() {
        return "the ddnnf compiler";
    }

    @Override
    public boolean compiles() {
        return true;
    }

    @Override
    public Nnf compile(Cnf cnf, Budget budget) {
        return DdnnfCompiler.STANDARD.compile(cnf.plain(), false, budget);
    }

    @Override
    public String name() {
        return "ddnnf";
    }

    @Override
    public Rational count(Cnf cnf, Budget budget) {
        return DdnnfCompiler.STANDARD.count(cnf, budget);
    }
}
