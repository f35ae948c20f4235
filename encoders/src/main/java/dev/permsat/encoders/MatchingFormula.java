package dev.permsat.encoders;

import dev.permsat.core.Budget;
import dev.permsat.core.Cardinality;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.order.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The CNF formula whose models are the perfect matchings of a matrix's bipartite graph, and whose weighted count is
 * therefore the permanent. This is the reduction that Chakraborty, Shrotri and Vardi (CP 2019) give to model counters,
 * extended to weights and rectangular matrices.
 *
 * <p>The non-zero entries are the variables 1, 2, ... in row-major order, and each positive literal weighs its entry's
 * value. Each line, meaning a row or a column, has an Exactly-One constraint over its entries. In a rectangular matrix
 * each line of the longer side has a slack variable as one more input, which is true when the line is unmatched.
 */
public final class MatchingFormula implements EncodedFormula {
    private final TemplateFormula formula;

    /** Encodes the matchings with a number of edges, or else those that match every line of the shorter side. */
    private MatchingFormula(
            ComplexMatrix values, OptionalInt size, EncodingPair encodings, boolean unrepaired, Budget budget) {
        Matrix matrix = values.support();
        int shorter = Math.min(matrix.rows(), matrix.columns());
        int edges = size.orElse(shorter);
        if (edges < 0) {
            throw new IllegalArgumentException("a matching cannot have " + edges + " edges");
        }
        formula = new TemplateFormula(
                entries(values, matrix),
                "matchings " + (size.isPresent() ? "with " + edges + " edges " : "") + "of a " + matrix.rows() + " x "
                        + matrix.columns() + " matrix, " + encodings.name() + " encoding",
                unrepaired,
                image -> legend(matrix, image));
        int[][] byRow = new int[matrix.rows()][];
        Arrays.setAll(
                byRow,
                i -> IntStream.rangeClosed(matrix.rowStart(i) + 1, matrix.rowStart(i + 1))
                        .toArray());
        int[] rowSlacks = addSide(byRow, edges, encodings.rows(), budget);
        int[] columnSlacks = addSide(variablesByColumn(matrix), edges, encodings.columns(), budget);
        if (edges != shorter) {
            int[] slacks = matrix.rows() == shorter ? rowSlacks : columnSlacks;
            int[] matched = Arrays.stream(slacks).map(slack -> -slack).toArray();
            Cardinality form = Cardinality.exactly(matched.length, edges);
            Encoding encoding =
                    Template.of(encodings.rows(), form, unrepaired, budget).isPresent()
                            ? encodings.rows()
                            : UnaryCountEncoding.TOTALIZER;
            formula.add(matched, form, encoding, budget);
        }
        if (formula.variables() == 0) {
            // The matrix is 0 x 0. It gets one fixed variable, because the counter d4v2 crashes on a formula with none.
            formula.add(new int[] {formula.newVariable()}, Cardinality.exactly(1, 1), encodings.rows(), budget);
        }
    }

    /** Encodes a matrix so that the formula's count, with no projection, is the permanent. */
    public static MatchingFormula of(Matrix matrix, Encoding encoding, Budget budget) {
        return of(matrix, encoding, encoding, budget);
    }

    /** Encodes a matrix with one encoding for the rows and another for the columns. */
    public static MatchingFormula of(Matrix matrix, Encoding rows, Encoding columns, Budget budget) {
        return ofComplex(ComplexMatrix.of(matrix), rows, columns, false, budget);
    }

    /**
     * Encodes a matrix with {@link Encoding#unrepaired} constraints, which may not be parsimonious. The formula is
     * projected on the entries, and a counter that ignores the projection may count too many models.
     */
    public static MatchingFormula unrepaired(Matrix matrix, Encoding rows, Encoding columns, Budget budget) {
        return ofComplex(ComplexMatrix.of(matrix), rows, columns, true, budget);
    }

    /**
     * Encodes a matrix whose entries may be complex, as {@link #unrepaired} does if asked, or else as {@link #of} does.
     */
    public static MatchingFormula ofComplex(
            ComplexMatrix matrix, Encoding rows, Encoding columns, boolean unrepaired, Budget budget) {
        return new MatchingFormula(matrix, OptionalInt.empty(), new EncodingPair(rows, columns), unrepaired, budget);
    }

    /**
     * Encodes the matchings that have a number of edges. Each line has a slack variable, and a cardinality constraint
     * says how many lines of the shorter side are matched. It takes the rows' encoding, or the totalizer if that has no
     * such bound.
     */
    public static MatchingFormula ofSize(
            ComplexMatrix matrix, int edges, EncodingPair encodings, boolean unrepaired, Budget budget) {
        return new MatchingFormula(matrix, OptionalInt.of(edges), encodings, unrepaired, budget);
    }

    @Override
    public int variables() {
        return formula.variables();
    }

    @Override
    public long clauses() {
        return formula.clauses();
    }

    @Override
    public Optional<String> fault() {
        return formula.fault();
    }

    @Override
    public Cnf toCnf(Budget budget) {
        return formula.toCnf(budget);
    }

    /** Streams the formula as DIMACS, with a comment {@code c entry VARIABLE ROW COLUMN} for each entry. */
    @Override
    public void writeDimacs(Writer out) throws IOException {
        formula.writeDimacs(out);
    }

    @Override
    public void writeShuffledDimacs(Writer out, long seed, Budget budget) throws IOException {
        formula.writeShuffledDimacs(out, seed, budget);
    }

    /**
     * Adds the constraints of all rows or of all columns, each line being given as the variables of its entries.
     * Returns their slack variables, which they have if there are more lines than edges.
     */
    private int[] addSide(int[][] lines, int edges, Encoding encoding, Budget budget) {
        int[] slacks = new int[lines.length > edges ? lines.length : 0];
        for (int line = 0; line < lines.length; line++) {
            int[] inputs = lines[line];
            if (slacks.length > 0) {
                slacks[line] = formula.newVariable();
                inputs = IntStream.concat(Arrays.stream(inputs), IntStream.of(slacks[line]))
                        .toArray();
            }
            formula.add(inputs, Cardinality.exactly(inputs.length, 1), encoding, budget);
        }
        return slacks;
    }

    /**
     * Returns the entries as variables with their weights. The {@code pattern} has its non-zero entries in the same
     * places.
     */
    private static Cnf entries(ComplexMatrix values, Matrix pattern) {
        Cnf.Builder cnf = Cnf.builder(pattern.entries());
        for (int i = 0; i < pattern.rows(); i++) {
            for (int entry = pattern.rowStart(i); entry < pattern.rowStart(i + 1); entry++) {
                int j = pattern.column(entry);
                Complex value = values.get(i, j);
                if (!value.equals(Complex.ONE)) {
                    cnf.complexWeight(entry + 1, value);
                }
            }
        }
        return cnf.build();
    }

    private static Stream<String> legend(Matrix matrix, IntUnaryOperator image) {
        return IntStream.range(0, matrix.rows())
                .boxed()
                .flatMap(i -> IntStream.range(matrix.rowStart(i), matrix.rowStart(i + 1))
                        .mapToObj(entry -> "entry " + image.applyAsInt(entry + 1) + " " + (i + 1) + " "
                                + (matrix.column(entry) + 1)));
    }

    private static int[][] variablesByColumn(Matrix matrix) {
        int[][] columnOf = new int[matrix.entries() + 1][];
        Arrays.setAll(columnOf, variable -> variable == 0 ? new int[0] : new int[] {matrix.column(variable - 1)});
        return Graph.invert(matrix.columns(), columnOf);
    }
}
