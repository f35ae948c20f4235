package dev.permsat.rysersadd.internal.kasteleyn;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Parallel;
import dev.permsat.core.internal.order.Elimination;
import dev.permsat.core.internal.order.Graph;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The exact determinant of a sparse integer matrix, and its cofactors. A {@link SparseLu} runs modulo several primes,
 * whose product exceeds twice Hadamard's bound, and the Chinese remainder theorem combines the results. The columns are
 * eliminated in a min-fill order of the graph that joins columns with a common row, which bounds the fill-in whichever
 * rows are the pivots.
 *
 * <p>The entries may be Gaussian integers. Each prime has the form 4k + 1, so that -1 has square roots r and -r modulo
 * it. Putting those for i gives the residues of x + yr and x - yr, where the determinant is x + yi.
 */
final class ModularDeterminant {
    private static final long MIN_FILL_STEPS_PER_ROW = 100_000;

    /** The place of each column in the order of elimination, by which a {@link SparseLu} knows it. */
    final int[] position;

    /** The columns of each row's entries. */
    final int[][] columns;

    private final BigInteger[][] values;
    private final Optional<BigInteger[][]> imaginary;
    private final Elimination elimination;
    private final int primes;

    ModularDeterminant(ComplexMatrix matrix, Budget budget) {
        Matrix support = matrix.support();
        columns = IntStream.range(0, support.rows()).mapToObj(support::support).toArray(int[][]::new);
        values = numerators(matrix.real());
        imaginary = matrix.isReal() ? Optional.empty() : Optional.of(numerators(matrix.imaginary()));
        elimination = Elimination.minFill(
                Graph.ofCliques(columns.length, columns), 0, MIN_FILL_STEPS_PER_ROW * columns.length, budget);
        position = Graph.positions(elimination.order());
        double bits = 0;
        for (int i = 0; i < values.length; i++) {
            int row = i;
            BigInteger square = Stream.concat(Stream.<BigInteger[][]>of(values), imaginary.stream())
                    .flatMap(part -> Arrays.stream(part[row]))
                    .map(value -> value.pow(2))
                    .reduce(BigInteger.ZERO, BigInteger::add);
            // Hadamard's bound is the product of the rows' lengths. The bit length of x - 1 is log2(x), rounded up.
            bits += square.subtract(BigInteger.ONE).bitLength() / 2.0;
        }
        primes = (int) ((bits + 2) / Primes.BITS) + 1;
    }

    private BigInteger[][] numerators(Matrix part) {
        return IntStream.range(0, columns.length)
                .mapToObj(i -> Arrays.stream(columns[i])
                        .mapToObj(j -> part.get(i, j).numerator())
                        .toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
    }

    int primes() {
        return primes;
    }

    /** Returns roughly how many entries the elimination touches for each prime. */
    double operations() {
        return (imaginary.isPresent() ? 2 : 1)
                * (Math.pow(elimination.core(), 3) / 6
                        + Arrays.stream(elimination.bags())
                                .mapToDouble(bag -> 60 + 0.3 * bag.length * bag.length)
                                .sum());
    }

    Complex value(Budget budget) {
        long[] moduli = IntStream.range(0, primes).mapToLong(Primes::get).toArray();
        long[] x = new long[primes];
        long[] y = new long[primes];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(primes, budget.threads(), k -> {
            long prime = moduli[k];
            long root = imaginary.isPresent() ? Primes.rootOfMinusOne(prime) : 0;
            long plus = factorise(prime, root, budget).determinant;
            long minus = root == 0 ? plus : factorise(prime, prime - root, budget).determinant;
            long half = (prime + 1) / 2;
            x[k] = (plus + minus) % prime * half % prime;
            y[k] = Math.floorMod(minus - plus, prime) * half % prime * root % prime;
            budget.report((double) done.incrementAndGet() / primes);
        });
        Primes all = new Primes(moduli, budget);
        Complex value = new Complex(
                Rational.of(all.combine(k -> x[k], budget)),
                imaginary.isPresent() ? Rational.of(all.combine(k -> y[k], budget)) : Rational.ZERO);
        return SparseLu.isOdd(position) ? value.multiply(Complex.of(Rational.of(-1))) : value;
    }

    /**
     * Returns each entry of a real matrix times its cofactor, arranged as {@link #columns} is. Hadamard's bound holds
     * for these too.
     */
    BigInteger[][] terms(Budget budget) {
        record Residues(long prime, int[][] terms) {}
        List<Residues> found = withInverse(
                factors -> {
                    long prime = factors.prime;
                    long[][] inverse = factors.inverseOnPattern(budget);
                    int[][] terms = new int[columns.length][];
                    long[] row = new long[columns.length];
                    for (int i = 0; i < columns.length; i++) {
                        Arrays.stream(inverse[i]).forEach(entry -> row[SparseLu.key(entry)] = (int) entry);
                        terms[i] = new int[columns[i].length];
                        for (int k = 0; k < columns[i].length; k++) {
                            terms[i][k] = (int) (row[position[columns[i][k]]]
                                    * factors.determinant
                                    % prime
                                    * Primes.residue(values[i][k], prime)
                                    % prime);
                        }
                    }
                    return new Residues(prime, terms);
                },
                budget);
        Primes all = new Primes(found.stream().mapToLong(Residues::prime).toArray(), budget);
        BigInteger sign = BigInteger.valueOf(SparseLu.isOdd(position) ? -1 : 1);
        BigInteger[][] terms = new BigInteger[columns.length][];
        Parallel.forEach(
                terms.length,
                budget.threads(),
                i -> terms[i] = IntStream.range(0, columns[i].length)
                        .mapToObj(k -> all.combine(p -> found.get(p).terms[i][k], budget)
                                .multiply(sign))
                        .toArray(BigInteger[]::new));
        return terms;
    }

    /**
     * Applies a function to the factors of a real matrix modulo enough primes that do not divide its determinant.
     *
     * @throws LimitException if so many divide it that it is 0
     */
    <T> List<T> withInverse(Function<SparseLu, T> function, Budget budget) {
        SortedMap<Integer, T> found = new ConcurrentSkipListMap<>();
        for (int tried = 0; found.size() < primes; ) {
            if (tried - found.size() >= primes) {
                throw new LimitException(LimitException.Kind.REFUSED, "the Kasteleyn matrix has no inverse");
            }
            int first = tried;
            tried += primes - found.size();
            Parallel.forEach(tried - first, budget.threads(), k -> {
                SparseLu factors = factorise(Primes.get(first + k), 0, budget);
                if (factors.determinant != 0) {
                    found.put(first + k, function.apply(factors));
                }
            });
        }
        return List.copyOf(found.values());
    }

    private SparseLu factorise(long prime, long root, Budget budget) {
        long[][] rows = new long[columns.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new long[columns[i].length];
            for (int k = 0; k < rows[i].length; k++) {
                long residue = Primes.residue(values[i][k], prime)
                        + (root == 0 ? 0 : root * Primes.residue(imaginary.orElseThrow()[i][k], prime));
                rows[i][k] = (long) position[columns[i][k]] << 32 | residue % prime;
            }
            Arrays.sort(rows[i]);
        }
        return new SparseLu(rows, prime, budget);
    }
}
