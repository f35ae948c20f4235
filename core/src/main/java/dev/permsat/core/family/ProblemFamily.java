package dev.permsat.core.family;

import dev.permsat.core.Cardinality;
import dev.permsat.core.CardinalityProblem;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.format.DimacsWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A family of benchmark problems with cardinality constraints. The counts are from the OEIS, as far as it has them. */
public enum ProblemFamily {
    /**
     * The placements of n queens on an n × n board, none attacking another (A000170). The variables are the squares.
     */
    QUEENS(
            "1 0 0 2 10 4 40 92 352 724 2680 14200 73712 365596 2279184 14772512 95815104 666090624 4968057848 39029188884 "
                    + "314666222712 2691008701644 24233937684440 227514171973736 2207893435808352 22317699616364044 234907967154122528"),
    /** The Latin squares of order n (A002860). There is a variable for each row, column and symbol. */
    LATIN("1 2 12 576 161280 812851200 61479419904000 108776032459082956800 5524751496156892842531225600 "
            + "9982437658213039871725064756920320000 776966836171770144107444346734230682311065600000"),
    /**
     * The Langford pairings of 1, 1, ..., n, n, in which k numbers stand between the two k, up to reversal (A014552).
     * There is a variable for each number and each place of its first copy.
     */
    LANGFORD("0 0 1 1 0 0 26 150 0 0 17792 108144 0 0 39809640 326721800 0 0 256814891280 2636337861200 0 0 "
            + "3799455942515488 46845158056515936 0 0 111683611098764903232 1607383260609382393152");

    private static final int MOST_VARIABLES = 10_000_000;

    /** The counts from size 1 on. */
    private final String counts;

    ProblemFamily(String counts) {
        this.counts = counts;
    }

    /**
     * Builds the member of a size, with its count as the claim if that is known.
     *
     * @throws IllegalArgumentException if the size is not positive, or too large
     */
    public CardinalityProblem make(int size) {
        if (size < 1 || Math.pow(size, this == LATIN ? 3 : 2) > MOST_VARIABLES) {
            throw new IllegalArgumentException(
                    "--size must be at least 1, and give at most " + MOST_VARIABLES + " variables");
        }
        List<CardinalityProblem.Constraint> constraints =
                switch (this) {
                    case QUEENS -> queens(size);
                    case LATIN -> latin(size);
                    case LANGFORD -> langford(size);
                };
        int variables = constraints.stream()
                .flatMapToInt(constraint -> Arrays.stream(constraint.literals()))
                .max()
                .orElse(0);
        Optional<String> count = this == LANGFORD && (size + 1) % 4 > 1
                ? Optional.of("0")
                : Stream.of(counts.split(" ", -1)).skip(size - 1L).findFirst();
        return new CardinalityProblem(
                Cnf.builder(variables).build(),
                constraints,
                count.map(Rational::parse).map(Complex::of));
    }

    /** Writes a member as {@code p cnf+}, with comments that give its count and the command to generate it again. */
    public void write(int size, Writer out) throws IOException {
        CardinalityProblem problem = make(size);
        DimacsWriter dimacs = new DimacsWriter(out);
        dimacs.comment("permsat generate " + this + " --size " + size);
        if (problem.claim().isPresent()) {
            dimacs.claim(problem.claim().get());
        }
        out.write("p cnf+ " + problem.cnf().variables() + " "
                + problem.constraints().size() + "\n");
        for (CardinalityProblem.Constraint constraint : problem.constraints()) {
            out.write(Arrays.stream(constraint.literals())
                    .mapToObj(literal -> literal + " ")
                    .collect(Collectors.joining("", "", constraint.form().least() == 0 ? "<= 1\n" : "= 1\n")));
        }
    }

    /** Returns the name of this family on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static List<CardinalityProblem.Constraint> queens(int n) {
        List<CardinalityProblem.Constraint> constraints = new ArrayList<>();
        Stream.<IntUnaryOperator>of(square -> square / n, square -> square % n)
                .flatMap(line -> groups(n * n, line))
                .forEach(line -> constraints.add(exactlyOne(line)));
        Stream.<IntUnaryOperator>of(square -> square / n + square % n, square -> square / n - square % n)
                .flatMap(diagonal -> groups(n * n, diagonal))
                .filter(diagonal -> diagonal.length > 1)
                .forEach(diagonal -> constraints.add(
                        new CardinalityProblem.Constraint(diagonal, Cardinality.atMost(diagonal.length, 1))));
        return constraints;
    }

    /** Any two of row, column and symbol determine the third. */
    private static List<CardinalityProblem.Constraint> latin(int n) {
        return Stream.<IntUnaryOperator>of(
                        index -> index / n, index -> index / (n * n) * n + index % n, index -> index % (n * n))
                .flatMap(pair -> groups(n * n * n, pair))
                .map(ProblemFamily::exactlyOne)
                .toList();
    }

    /** Of a pairing and its reverse, exactly one has the first 1 among its first n - 1 places. */
    private static List<CardinalityProblem.Constraint> langford(int n) {
        List<IntList> groups = Stream.generate(IntList::new).limit(3L * n).toList();
        int variable = 0;
        for (int k = 1; k <= n; k++) {
            for (int place = 0; place < (k == 1 ? n - 1 : 2 * n - k - 1); place++) {
                variable++;
                for (int group : new int[] {k - 1, n + place, n + place + k + 1}) {
                    groups.get(group).add(variable);
                }
            }
        }
        return groups.stream().map(group -> exactlyOne(group.toArray())).toList();
    }

    /** Groups the variables by a key of their index, which counts from 0. */
    private static Stream<int[]> groups(int variables, IntUnaryOperator key) {
        Map<Integer, IntList> groups = new TreeMap<>();
        IntStream.range(0, variables)
                .forEach(index -> groups.computeIfAbsent(key.applyAsInt(index), first -> new IntList())
                        .add(index + 1));
        return groups.values().stream().map(IntList::toArray);
    }

    private static CardinalityProblem.Constraint exactlyOne(int[] literals) {
        return new CardinalityProblem.Constraint(literals, Cardinality.exactly(literals.length, 1));
    }
}
