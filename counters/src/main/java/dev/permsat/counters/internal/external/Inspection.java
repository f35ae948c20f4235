package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.circuit.CompilingCounter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a counter can do here, found by trying it.
 *
 * @param name of the counter
 * @param location its program, or "built in"; absent if it is missing
 * @param problems the kinds that it takes: mc, pmc, wmc, pwmc, and compile if it writes circuits
 * @param selfTest "ok", or what went wrong, or where to get it
 */
public record Inspection(String name, Optional<String> location, List<String> problems, String selfTest) {
    public static Inspection of(ModelCounter counter, Budget budget) {
        if (counter instanceof ExternalCounter external && external.program().isEmpty()) {
            return new Inspection(counter.name(), Optional.empty(), List.of(), external.adviceIfMissing());
        }
        Optional<String> location = counter instanceof ExternalCounter external
                ? external.program().map(Path::toString)
                : Optional.of("built in");
        List<String> problems = new ArrayList<>();
        try {
            for (int kind = 0; kind < 4; kind++) {
                Probe probe = Probe.of(kind % 2 == 1, kind >= 2);
                if (!(counter instanceof ExternalCounter external)
                        || external.objection(probe.cnf(), budget).isEmpty()) {
                    requireRight(counter, probe, budget);
                    problems.add(DimacsWriter.problemType(probe.cnf()));
                }
            }
            if (counter instanceof CompilingCounter compiler && compiler.compiles()) {
                problems.add("compile");
            }
            return new Inspection(counter.name(), location, problems, "ok");
        } catch (ProgramException | LimitException e) {
            return new Inspection(counter.name(), location, problems, "failed: " + e.getMessage());
        }
    }

    private static void requireRight(ModelCounter counter, Probe probe, Budget budget) {
        Answer answer;
        try {
            answer = Answer.exact(counter.count(probe.cnf(), budget));
        } catch (DoubtfulCount doubtful) {
            answer = doubtful.answer();
        }
        if (!answer.allows(probe.count())) {
            throw new ProgramException("counted " + answer.value() + " where the count is " + probe.count());
        }
    }
}
