package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.family.Family;
import dev.permsat.core.family.Shape;
import dev.permsat.core.internal.MixedFormula;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.Seeds;
import dev.permsat.encoders.Encoding;
import dev.permsat.encoders.Encodings;
import dev.permsat.encoders.MatchingFormula;
import dev.permsat.rysersadd.Engine;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fuzzer's generator of random test cases. Each case follows from its seed alone, so the order in which this class
 * draws random numbers must not change.
 */
final class CaseGenerator {
    /** The numbers of bits beyond which a double, a 64-bit integer and a 128-bit integer lose a count. */
    private static final int[] WORD_SIZES = {53, 64, 128};

    /** A window for {@link #clauses} that is wider than any formula drawn with it. */
    private static final int NO_WINDOW = 99;

    private final Random random;
    private final Budget budget;

    private CaseGenerator(long seed, Budget budget) {
        this.random = Seeds.random(seed);
        this.budget = budget;
    }

    static TestCase draw(long seed, Budget budget) {
        return new CaseGenerator(seed, budget).any();
    }

    /** Draws a case of a random kind, and then perhaps adds an oddity, a projection or weights, and disguises it. */
    private TestCase any() {
        int kind = random.nextInt(20);
        TestCase drawn =
                switch (kind) {
                    case 0, 1 -> matrix();
                    case 2, 3 -> random.nextInt(10) == 0 ? tilings() : overflowing();
                    case 4, 5 -> tiny();
                    case 6, 7 -> withReferenceCount(gates());
                    case 8, 9 ->
                        withReferenceCount(clauses(between(8, 20), 3, 3, 3 + 1.5 * random.nextDouble(), NO_WINDOW));
                    case 10, 11, 12, 13, 14 -> sparse();
                    default -> mixed();
                };
        boolean plain = !drawn.cnf().isProjected() && !drawn.cnf().isWeighted();
        if (plain && (kind < 6 ? random.nextBoolean() : random.nextInt(10) == 0)) {
            drawn = drawn.withOddity(random);
        }
        if (kind >= 4 && kind < 10 && random.nextInt(3) == 0) {
            drawn = withReferenceCount(withProjectionOrWeights(drawn.cnf()));
        }
        drawn = random.nextInt(3) == 0 ? drawn.renamed(random) : drawn;
        return random.nextInt(3) == 0 ? drawn.shuffled(random) : drawn;
    }

    /** Encodes a small random matrix. The true count comes from Ryser's formula, which involves no CNF. */
    private TestCase matrix() {
        int order = between(1, 6);
        Matrix matrix = Matrix.of(Stream.generate(() ->
                        random.ints(order, 0, 4).mapToLong(Integer::signum).toArray())
                .limit(order)
                .toArray(long[][]::new));
        List<Encoding> encodings = Encodings.builtIn();
        return new TestCase(
                MatchingFormula.of(matrix, encodings.get(random.nextInt(encodings.size())), budget)
                        .toCnf(budget),
                Engine.gray().permanent(matrix, budget));
    }

    /**
     * Conjoins small formulas until the count overflows a machine word. Only odd counts are multiplied, so that the
     * lowest bit is set and any rounding shows.
     */
    private TestCase overflowing() {
        int bits = WORD_SIZES[random.nextInt(WORD_SIZES.length)] + between(1, 60);
        TestCase product = withReferenceCount(Cnf.builder(0).build());
        while (product.count().numerator().bitLength() < bits) {
            TestCase factor = withReferenceCount(clauses(between(2, 9), 2, 6, 0.4, NO_WINDOW));
            product = factor.count().numerator().testBit(0) ? product.times(factor) : product;
        }
        return product;
    }

    /**
     * Conjoins the tiling problems of small Aztec diamonds and hexagons, until the count has from 100 to 250 digits.
     */
    private TestCase tilings() {
        List<TestCase> regions = Stream.of(
                        region("aztec", 3), region("aztec", 4), region("hexagon", 2), region("hexagon", 3))
                .map(region -> new TestCase(
                        MatchingFormula.of(region, Encodings.builtIn().get(0), budget)
                                .toCnf(budget),
                        Engine.auto().permanent(region, budget)))
                .toList();
        TestCase product = regions.get(0);
        for (int bits = between(333, 820); product.count().numerator().bitLength() < bits; ) {
            product = product.times(regions.get(random.nextInt(regions.size())));
        }
        return product;
    }

    private static Matrix region(String family, int size) {
        return Family.named(family).make(Shape.of(size));
    }

    /**
     * Mixes Exactly-One groups, gates, parities and clauses. Formulas without projection or weights are conjoined, as
     * in {@link #sparse}.
     */
    private TestCase mixed() {
        int kind = random.nextInt(6);
        Supplier<TestCase> one = () -> withReferenceCount(
                MixedFormula.draw(random, between(8, 20), kind == 1 || kind == 3, kind == 2 || kind == 3, false));
        return kind >= 1 && kind <= 3
                ? one.get()
                : Stream.generate(one)
                        .limit(between(1, 3))
                        .reduce(TestCase::times)
                        .orElseThrow();
    }

    private TestCase tiny() {
        return withReferenceCount(clauses(random.nextInt(6), 1, 3, 2 * random.nextDouble(), NO_WINDOW));
    }

    /**
     * Draws short clauses, about as many as variables. Such formulas fall into many components, which tests component
     * caching. Faults there are rare, and starting a counter takes longer than counting, so several formulas are
     * conjoined.
     */
    private TestCase sparse() {
        return Stream.generate(() -> withReferenceCount(
                        random.nextBoolean()
                                ? clauses(between(20, 45), 2, 3, 0.7 + 0.6 * random.nextDouble(), NO_WINDOW)
                                : clauses(between(20, 60), 2, 3, 0.8 + random.nextDouble(), between(5, 12))))
                .limit(between(1, 12))
                .reduce(TestCase::times)
                .orElseThrow();
    }

    /**
     * Draws {@code ratio} clauses for each variable. A clause takes distinct variables from among {@code window}
     * consecutive ones.
     */
    private Cnf clauses(int variables, int shortest, int longest, double ratio, int window) {
        Cnf.Builder cnf = Cnf.builder(variables);
        int span = Math.min(window, variables);
        for (int c = 0; c < ratio * variables; c++) {
            int first = between(1, variables - span + 1);
            cnf.clause(random.ints(first, first + span)
                    .distinct()
                    .limit(Math.min(span, between(shortest, longest)))
                    .map(this::signed)
                    .toArray());
        }
        return cnf.build();
    }

    /** Returns the Tseitin encoding of a random circuit of AND and XOR gates, with the last gate's output fixed. */
    private Cnf gates() {
        int inputs = between(3, 8);
        int variables = inputs + between(1, 20);
        Cnf.Builder cnf = Cnf.builder(variables);
        for (int out = inputs + 1; out <= variables; out++) {
            int[] in = random.ints(1, out).distinct().limit(2).map(this::signed).toArray();
            if (random.nextInt(3) > 0) {
                cnf.clause(-out, in[0]).clause(-out, in[1]).clause(out, -in[0], -in[1]);
            } else {
                cnf.clause(-out, in[0], in[1])
                        .clause(-out, -in[0], -in[1])
                        .clause(out, -in[0], in[1])
                        .clause(out, in[0], -in[1]);
            }
        }
        return cnf.clause(signed(variables)).build();
    }

    private Cnf withProjectionOrWeights(Cnf plain) {
        Cnf.Builder cnf = Cnf.builder(plain.variables());
        Rewrites.clauses(plain).forEach(cnf::clause);
        int kind = between(1, 3);
        if (kind != 2) {
            cnf.show(IntStream.rangeClosed(1, plain.variables())
                    .filter(v -> random.nextBoolean())
                    .toArray());
        }
        for (int v = 1; kind != 1 && v <= plain.variables(); v++) {
            cnf.weight(v, Rational.of(BigDecimal.valueOf(between(1, 20), 1)))
                    .weight(-v, Rational.of(BigDecimal.valueOf(between(1, 20), 1)));
        }
        return cnf.build();
    }

    private TestCase withReferenceCount(Cnf cnf) {
        return new TestCase(cnf, ReferenceCounter.count(cnf, budget).real());
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private int signed(int variable) {
        return random.nextBoolean() ? variable : -variable;
    }
}
