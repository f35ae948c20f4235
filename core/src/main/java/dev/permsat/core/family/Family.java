package dev.permsat.core.family;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.format.MatrixMarketWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A family of benchmark matrices, as {@code permsat generate} makes them. The same {@link Shape} gives the same matrix
 * on every JVM and in every release.
 */
public final class Family {
    /**
     * All families, as an unmodifiable list in the order of the manual.
     *
     * <ul>
     * <li>{@code dense}, {@code similar} and {@code sparse} are the random families of the {@link PaperSuite}.
     * <li>{@code random} draws each entry independently.
     * <li>{@code ones}, {@code derangement} and {@code menage} have as their permanents the factorials, the derangement
     *     numbers and the ménage numbers.
     * <li>{@code band} has ones near the diagonal. With bandwidth 1, its permanents are the Fibonacci numbers.
     * <li>{@code grid} and {@code aztec} count the domino tilings of a square board and of an Aztec diamond, and
     *     {@code hexagon} counts the lozenge tilings of a hexagon.
     * <li>{@code hypercube} counts the perfect matchings of a hypercube.
     * <li>{@code fullerene} is the adjacency matrix of the atoms of a fullerene, given by its face spiral.
     * <li>{@code pigeonhole} and {@code mutilated}, the mutilated chessboard, have the permanent 0, which is hard to
     *     prove by resolution.
     * </ul>
     */
    public static final List<Family> ALL = List.of(
            new Family(
                    "dense",
                    Set.of("--seed", "--flips"),
                    (shape, budget) -> FlippedRows.draw(shape, BigDecimal.ONE, "1", budget)),
            new Family(
                    "similar",
                    Set.of("--seed", "--flips", "--density"),
                    (shape, budget) ->
                            FlippedRows.draw(shape, shape.density().orElse(new BigDecimal("0.8")), "1", budget)),
            new Family(
                    "sparse",
                    Set.of("--seed", "--flips"),
                    (shape, budget) -> FlippedRows.draw(shape, BigDecimal.ZERO, "4.3", budget)),
            new Family("random", Set.of("--seed", "--density"), Classics::random),
            new Family("ones", Set.of(), shape -> Classics.where(shape.size(), (i, j) -> true)),
            new Family("derangement", Set.of(), shape -> Classics.where(shape.size(), (i, j) -> i != j)),
            new Family(
                    "menage",
                    Set.of(),
                    shape -> Classics.where(shape.size(), (i, j) -> i != j && j != (i + 1) % shape.size())),
            new Family(
                    "band",
                    Set.of("--bandwidth"),
                    shape -> Classics.band(shape.size(), shape.bandwidth().orElse(1))),
            new Family("grid", Set.of(), shape -> Tilings.grid(shape.size())),
            new Family("aztec", Set.of(), shape -> Tilings.aztec(shape.size())),
            new Family("hexagon", Set.of(), shape -> Tilings.hexagon(shape.size())),
            new Family("hypercube", Set.of(), shape -> Classics.hypercube(shape.size())),
            new Family("fullerene", Set.of("--spiral"), shape -> Fullerene.of(shape.size(), shape.spiral())),
            new Family("pigeonhole", Set.of(), shape -> Classics.pigeonhole(shape.size())),
            new Family("mutilated", Set.of(), shape -> Tilings.mutilated(shape.size())));

    private final String name;

    /** The flags of the parameters that this family reads, apart from the size. */
    private final Set<String> flags;

    private final BiFunction<Shape, Budget, Matrix> generator;

    private Family(String name, Set<String> flags, Function<Shape, Matrix> rule) {
        this(name, flags, (shape, budget) -> rule.apply(shape));
    }

    private Family(String name, Set<String> flags, BiFunction<Shape, Budget, Matrix> generator) {
        this.name = name;
        this.flags = flags;
        this.generator = generator;
    }

    /**
     * Returns the family with this name, such as {@code dense} or {@code aztec}.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Family named(String name) {
        return Messages.find("family", name, ALL, Family::name);
    }

    /** Returns the name of this family on the command line. */
    public String name() {
        return name;
    }

    /**
     * Builds the member of this family that has the given parameters.
     *
     * @throws IllegalArgumentException if there is no such member, if it is too large, or if the shape sets an optional
     *     parameter that this family does not read
     */
    public Matrix make(Shape shape) {
        return make(shape, Budget.standard());
    }

    /**
     * As {@link #make(Shape)}, within a budget. A family that draws until it finds a perfect matching gives up after a
     * fixed effort, or at the time limit if there is one.
     */
    public Matrix make(Shape shape, Budget budget) {
        for (String word : shape.flags(false).split(" ", -1)) {
            if (word.startsWith("--") && !word.equals("--size") && !flags.contains(word)) {
                throw new IllegalArgumentException("the family '" + name + "' has no " + word);
            }
        }
        return generator.apply(shape, budget);
    }

    /** Writes a member in Matrix Market format, with a comment that gives the command to generate it again. */
    public void write(Shape shape, Writer out) throws IOException {
        write(shape, out, Budget.standard());
    }

    /** As {@link #write(Shape, Writer)}, within a budget. */
    public void write(Shape shape, Writer out, Budget budget) throws IOException {
        String command = "permsat generate " + name + shape.flags(flags.contains("--seed"));
        MatrixMarketWriter.write(make(shape, budget), command, out);
    }
}
