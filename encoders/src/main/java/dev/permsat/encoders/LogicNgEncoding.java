package dev.permsat.encoders;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;

/** An encoding that LogicNG builds, and that is then repaired if it leaves auxiliary variables free. */
abstract class LogicNgEncoding implements Encoding {
    private final String name;

    LogicNgEncoding(String name) {
        this.name = name;
    }

    /** Has LogicNG write Exactly-One over the recorder's inputs. */
    abstract void build(ClauseRecorder clauses);

    /** Adds the clauses that make the inputs determine every auxiliary variable. */
    void repair(ClauseRecorder clauses) {}

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Cnf exactlyOne(int inputs, Budget budget) {
        ClauseRecorder clauses = new ClauseRecorder(inputs, budget);
        build(clauses);
        repair(clauses);
        return clauses.toCnf();
    }

    @Override
    public final Cnf unrepaired(int inputs, Budget budget) {
        ClauseRecorder clauses = new ClauseRecorder(inputs, budget);
        build(clauses);
        return clauses.toCnf();
    }

    @Override
    public final String toString() {
        return name;
    }
}
