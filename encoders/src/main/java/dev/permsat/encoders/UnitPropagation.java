package dev.permsat.encoders;

import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Rewrites;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Unit propagation from scratch, by occurrence lists. It serves to measure small encodings, so it has no watched
 * literals.
 */
final class UnitPropagation {
    private final int variables;
    private final List<int[]> shortClauses = new ArrayList<>();
    private final Map<Integer, List<int[]>> clausesWith = new HashMap<>();

    UnitPropagation(Cnf cnf) {
        variables = cnf.variables();
        for (int[] given : Rewrites.clauses(cnf)) {
            int[] clause = Rewrites.withoutRepeats(given);
            if (clause.length < 2) {
                shortClauses.add(clause);
            }
            Arrays.stream(clause)
                    .forEach(literal -> clausesWith
                            .computeIfAbsent(literal, first -> new ArrayList<>())
                            .add(clause));
        }
    }

    /**
     * Propagates some assumed literals. Returns each variable's value (1 for true, -1 for false, 0 for unassigned), or
     * nothing if there is a conflict.
     */
    Optional<byte[]> closure(int... assumed) {
        byte[] values = new byte[variables + 1];
        Deque<List<int[]>> open = new ArrayDeque<>(List.of(
                shortClauses,
                Arrays.stream(assumed).mapToObj(literal -> new int[] {literal}).toList()));
        while (!open.isEmpty()) {
            for (int[] clause : open.poll()) {
                int alive = 0;
                int last = 0;
                for (int literal : clause) {
                    if (values[Math.abs(literal)] != -Integer.signum(literal)) {
                        alive++;
                        last = literal;
                    }
                }
                if (alive == 0) {
                    return Optional.empty();
                }
                if (alive == 1 && values[Math.abs(last)] == 0) {
                    values[Math.abs(last)] = (byte) Integer.signum(last);
                    open.add(clausesWith.getOrDefault(-last, List.of()));
                }
            }
        }
        return Optional.of(values);
    }
}
