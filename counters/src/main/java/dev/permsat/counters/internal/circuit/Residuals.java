package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.sat.SatSolver;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Operations on the residual formulas of {@link StructuralImplication}. A residual formula is an array of clauses as in
 * DIMACS, each with its closing 0. An operation takes time in proportion to that array, and not to the whole formula.
 * It shares no code with the compiler, whose work it checks.
 */
final class Residuals {
    /** What Sat4j spends on taking in or propagating a literal. A step is one literal of a residual formula. */
    private static final int STEPS_PER_PROPAGATION = 10;

    private static final int NONE = -1;

    private final int variables;

    // Scratch space by literal, which is offset by the number of variables. Each operation leaves it cleared.
    private final boolean[] holds;
    private final int[] lastOccurrence;

    /** Scratch space by variable, for a union-find forest. */
    private final int[] parent;

    private long steps;

    Residuals(int variables) {
        this.variables = variables;
        holds = new boolean[2 * variables + 1];
        lastOccurrence = new int[2 * variables + 1];
        Arrays.fill(lastOccurrence, NONE);
        parent = new int[variables + 1];
    }

    /** Returns the work of all operations so far. */
    long steps() {
        return steps;
    }

    /** Returns a formula's clauses without tautologies and repeated literals. */
    static int[] of(Cnf cnf) {
        IntList all = new IntList();
        for (int[] clause : Rewrites.clauses(cnf)) {
            if (!Rewrites.isTautology(clause)) {
                all.addAll(Rewrites.withoutRepeats(clause));
                all.add(0);
            }
        }
        return all.toArray();
    }

    /**
     * Returns the conjunction of some clauses and literals after unit propagation, or null at a conflict. The unit
     * clauses come first, in ascending order, and no other clause has their variables.
     */
    int @Nullable [] propagate(int[] clauses, int... literals) {
        steps += clauses.length;
        // By position: the start of the literal's clause, and its previous occurrence. By start: how many literals of
        // the clause are not yet known to be false.
        int[] start = new int[clauses.length];
        int[] previous = new int[clauses.length];
        int[] open = new int[clauses.length];
        IntList trail = new IntList();
        for (int literal : literals) {
            assign(literal, trail);
        }
        boolean consistent = true;
        for (int at = 0, first = 0; at < clauses.length; at++) {
            if (clauses[at] != 0) {
                start[at] = first;
                previous[at] = lastOccurrence[variables + clauses[at]];
                lastOccurrence[variables + clauses[at]] = at;
            } else {
                open[first] = at - first;
                consistent &= open[first] > 1 || assignLast(clauses, first, trail);
                first = at + 1;
            }
        }
        for (int next = 0; consistent && next < trail.size(); next++) {
            int lost = -trail.get(next);
            consistent = !holds[variables + lost];
            for (int at = lastOccurrence[variables + lost]; consistent && at != NONE; at = previous[at]) {
                consistent = --open[start[at]] > 1 || assignLast(clauses, start[at], trail);
            }
        }
        int[] units = trail.toArray();
        int[] residual = consistent ? reduce(clauses, units) : null;
        for (int unit : units) {
            holds[variables + unit] = false;
        }
        for (int literal : clauses) {
            lastOccurrence[variables + literal] = NONE;
        }
        return residual;
    }

    /** Returns those of some literals that are not unit clauses of a result of {@link #propagate}. */
    static int[] notUnits(int[] clauses, int[] literals) {
        IntList units = new IntList();
        for (int at = 0; at < clauses.length && clauses[at + 1] == 0; at += 2) {
            units.add(clauses[at]);
        }
        int[] sorted = units.toArray();
        return Arrays.stream(literals)
                .filter(literal -> Arrays.binarySearch(sorted, literal) < 0)
                .toArray();
    }

    /**
     * Returns for each of some sets of variables the clauses that are connected to it, in their order. No clause may be
     * empty.
     */
    int[][] connectedTo(int[] clauses, int[][] groups) {
        steps += clauses.length;
        for (int literal : clauses) {
            parent[Math.abs(literal)] = Math.abs(literal);
        }
        for (int at = 1; at < clauses.length; at++) {
            if (clauses[at - 1] != 0 && clauses[at] != 0) {
                parent[root(clauses[at])] = root(clauses[at - 1]);
            }
        }
        // Each component's root gets a linked list of its groups: pairs of a group and the next pair's position.
        IntList links = new IntList();
        for (int group = 0; group < groups.length; group++) {
            for (int v : groups[group]) {
                int head = lastOccurrence[root(v)];
                if (parent[v] != 0 && (head == NONE || links.get(head) != group)) {
                    lastOccurrence[root(v)] = links.size();
                    links.add(group);
                    links.add(head);
                }
            }
        }
        IntList[] parts = new IntList[groups.length];
        Arrays.setAll(parts, group -> new IntList());
        for (int at = 0, head = NONE; at < clauses.length; at++) {
            head = at == 0 || clauses[at - 1] == 0 ? lastOccurrence[root(clauses[at])] : head;
            for (int link = head; link != NONE; link = links.get(link + 1)) {
                parts[links.get(link)].add(clauses[at]);
            }
        }
        for (int literal : clauses) {
            parent[Math.abs(literal)] = 0;
            lastOccurrence[Math.abs(literal)] = NONE;
        }
        return Arrays.stream(parts).map(IntList::toArray).toArray(int[][]::new);
    }

    /** Returns one of some literals that the clauses do not imply, or 0. It asks Sat4j, over variables numbered anew. */
    int notImplied(int[] clauses, int[] literals, Budget budget) {
        Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, 0));
        int[] renumbered = IntStream.concat(
                        Arrays.stream(literals).map(literal -> -literal),
                        IntStream.concat(IntStream.of(0), Arrays.stream(clauses)))
                .map(literal ->
                        Integer.signum(literal) * numbers.computeIfAbsent(Math.abs(literal), v -> numbers.size()))
                .toArray();
        SatSolver solver = new SatSolver(numbers.size(), budget);
        for (int at = 0, first = 0; at < renumbered.length; at++) {
            if (renumbered[at] == 0) {
                solver.add(Arrays.copyOfRange(renumbered, first, at));
                first = at + 1;
            }
        }
        int[] model = solver.solve(numbers.size());
        steps += STEPS_PER_PROPAGATION * (renumbered.length + solver.propagations());
        return model == null
                ? 0
                : literals[
                        IntStream.range(0, literals.length)
                                .filter(k -> model[Math.abs(renumbered[k]) - 1] == renumbered[k])
                                .findFirst()
                                .orElseThrow()];
    }

    private void assign(int literal, IntList trail) {
        if (!holds[variables + literal]) {
            holds[variables + literal] = true;
            trail.add(literal);
        }
    }

    /** Assigns the only literal of a clause that may not be false, or returns false if that is false too. */
    private boolean assignLast(int[] clauses, int first, IntList trail) {
        for (int at = first; clauses[at] != 0; at++) {
            if (!holds[variables - clauses[at]]) {
                assign(clauses[at], trail);
                return true;
            }
        }
        return false;
    }

    /** Returns the units, and the clauses that they do not satisfy, without their false literals. */
    private int[] reduce(int[] clauses, int[] units) {
        IntList rest = new IntList();
        Arrays.sort(units);
        for (int unit : units) {
            rest.add(unit);
            rest.add(0);
        }
        boolean satisfied = false;
        int kept = rest.size();
        for (int literal : clauses) {
            satisfied |= holds[variables + literal];
            if (!holds[variables - literal]) {
                rest.add(literal);
            }
            if (literal == 0) {
                kept = satisfied ? kept : rest.size();
                rest.truncate(kept);
                satisfied = false;
            }
        }
        return rest.toArray();
    }

    /** Returns the root of a literal's variable, or 0 if the clauses do not have that variable. */
    private int root(int literal) {
        int v = Math.abs(literal);
        while (parent[v] != v) {
            parent[v] = parent[parent[v]];
            v = parent[v];
        }
        return v;
    }
}
