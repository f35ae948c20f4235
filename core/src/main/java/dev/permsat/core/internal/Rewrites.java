package dev.permsat.core.internal;

import dev.permsat.core.Cnf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Pieces for making one formula from another. */
public final class Rewrites {
    private Rewrites() {}

    public static List<int[]> clauses(Cnf cnf) {
        return IntStream.range(0, cnf.clauses()).mapToObj(cnf::clause).toList();
    }

    /** Returns a problem with other clauses. */
    public static Cnf withClauses(Cnf cnf, List<int[]> clauses) {
        Cnf.Builder builder = annotations(cnf, cnf.variables(), IntUnaryOperator.identity());
        clauses.forEach(builder::clause);
        return builder.build();
    }

    /** Renames each variable to a literal of a formula of so many variables, or to 0 if it is unused and is to go. */
    public static Cnf renamed(Cnf cnf, int variables, IntUnaryOperator image) {
        Cnf.Builder builder = annotations(cnf, variables, image);
        clauses(cnf)
                .forEach(clause -> builder.clause(Arrays.stream(clause)
                        .map(literal -> Integer.signum(literal) * image.applyAsInt(Math.abs(literal)))
                        .toArray()));
        return builder.build();
    }

    /** Starts a formula with the projection and weights of another, renamed as for {@link #renamed}. */
    public static Cnf.Builder annotations(Cnf cnf, int variables, IntUnaryOperator image) {
        Cnf.Builder builder = Cnf.builder(variables);
        if (cnf.isProjected()) {
            builder.show();
        }
        for (int v = 1; v <= cnf.variables() && (cnf.isProjected() || cnf.isWeighted()); v++) {
            int literal = image.applyAsInt(v);
            if (literal != 0 && cnf.isProjected() && cnf.isShown(v)) {
                builder.show(Math.abs(literal));
            }
            if (literal != 0 && cnf.isWeighted()) {
                builder.weight(literal, cnf.weight(v)).weight(-literal, cnf.weight(-v));
            }
        }
        return builder;
    }

    /** Shuffles the clauses, and the literals within each. */
    public static Cnf shuffled(Cnf cnf, Random random) {
        List<int[]> clauses = new ArrayList<>(clauses(cnf));
        Collections.shuffle(clauses, random);
        for (int[] clause : clauses) {
            for (int k = 1; k < clause.length; k++) {
                int other = random.nextInt(k + 1);
                int literal = clause[k];
                clause[k] = clause[other];
                clause[other] = literal;
            }
        }
        return withClauses(cnf, clauses);
    }

    public static int[] withoutRepeats(int[] clause) {
        return clause.length == 2 && clause[0] != clause[1]
                ? clause
                : Arrays.stream(clause).distinct().toArray();
    }

    public static boolean isTautology(int[] clause) {
        int[] sorted = clause.clone();
        Arrays.sort(sorted);
        return Arrays.stream(sorted).anyMatch(literal -> literal < 0 && Arrays.binarySearch(sorted, -literal) >= 0);
    }
}
