package dev.permsat.experiments;

import dev.permsat.core.Budget;
import dev.permsat.core.InputException;
import dev.permsat.core.Matrix;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.experiments.internal.Cluster;
import dev.permsat.experiments.internal.journal.Journal;
import dev.permsat.rysersadd.internal.gray.GraySum;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Computes one large permanent with checkpoint and restart, on this machine or on Spark. The sum of the engine
 * {@code gray}, which is Ryser's formula in Gray-code order, is cut into ranges of steps. The ranges depend on the
 * matrix alone, so a checkpoint can be resumed with any number of threads or executors.
 */
public final class LongPermanent {
    /** The preferred size of a range, about a second's work. It yields to the bounds on the number of ranges below. */
    private static final long STEPS_PER_RANGE = 1 << 17;

    private static final long MIN_RANGES = 16;
    private static final long MAX_RANGES = 1 << 16;

    /** The task of summing a half-open range of steps. */
    private record Range(PortableMatrix entries, long from, long to) implements Cluster.Task<BigInteger> {
        @Override
        public BigInteger run(Budget budget) {
            return GraySum.of(entries.matrix()).partial(from, to, budget);
        }
    }

    private final GraySum sum;
    private final String matrixHash;
    private final String scheme;

    /** All ranges, by their first step. */
    private final Map<Long, Range> ranges = new LinkedHashMap<>();

    /** The first steps of the ranges whose sums are in {@link #total}, so that none counts twice. */
    private final Set<Long> added = new HashSet<>();

    private BigInteger total = BigInteger.ZERO;

    private LongPermanent(Matrix matrix, Budget budget) {
        sum = GraySum.of(matrix);
        PortableMatrix entries = PortableMatrix.of(matrix);
        matrixHash = entries.hash();
        scheme = CheckpointRecord.checksum(sum.steps() + " " + sum.modulus(budget));
        long size =
                Math.max(1, sum.steps() / Math.max(MIN_RANGES, Math.min(MAX_RANGES, sum.steps() / STEPS_PER_RANGE)));
        for (long from = 0; from < sum.steps(); from += size) {
            ranges.put(from, new Range(entries, from, from + size));
        }
    }

    /**
     * Returns the exact permanent of a matrix.
     *
     * @param matrix the matrix
     * @param spark the master URL of a Spark cluster, or empty to use the budget's threads on this machine
     * @param checkpoint a file to which each range is appended as it finishes; those that it already has are not
     *     computed again
     * @param budget limits the computation, and is told of its progress
     * @throws InputException if the checkpoint is damaged, or is of another matrix. Of two matrices that start on one
     *     new file, the first to finish a range keeps it.
     * @throws IOException if the checkpoint cannot be opened or written
     */
    public static Rational permanent(Matrix matrix, Optional<String> spark, Optional<Path> checkpoint, Budget budget)
            throws IOException {
        Cluster cluster = Cluster.of(spark, budget.threads());
        LongPermanent gray = new LongPermanent(matrix, budget);
        if (checkpoint.isEmpty()) {
            return gray.finish(cluster, (range, partial) -> {}, budget);
        }
        Path file = checkpoint.get();
        try (Journal<CheckpointRecord> journal = Journal.open(
                file,
                CheckpointRecord.FORMAT,
                CheckpointRecord::from,
                saved -> gray.requireOwn(saved, file.toString()))) {
            journal.records().forEach(saved -> gray.add(saved.from(), new BigInteger(saved.sum())));
            return gray.finish(
                    cluster,
                    (range, partial) -> journal.append(CheckpointRecord.of(
                            gray.matrixHash, gray.scheme, range.from, range.to, partial.toString())),
                    budget);
        }
    }

    private void requireOwn(CheckpointRecord finished, String file) {
        if (!finished.intact()) {
            throw new InputException(
                    file, "the range from " + finished.from() + " is damaged; delete its line to compute it again");
        }
        if (!finished.matrix().equals(matrixHash)) {
            throw new InputException(file, "this checkpoint is of a different matrix");
        }
        Range range = ranges.get(finished.from());
        if (!finished.scheme().equals(scheme) || range == null || range.to != finished.to()) {
            throw new InputException(file, "this checkpoint divides the sum in a way that this version does not know");
        }
    }

    private void add(long from, BigInteger partial) {
        if (added.add(from)) {
            total = total.add(partial);
        }
    }

    /** Computes the open ranges, passes each sum to the keeper to be saved, and returns the permanent. */
    private Rational finish(Cluster cluster, Cluster.Receiver<Range, BigInteger> keeper, Budget budget)
            throws IOException {
        List<Range> open = ranges.values().stream()
                .filter(range -> !added.contains(range.from))
                .toList();
        cluster.<BigInteger, Range>run(
                open,
                range -> true,
                (range, partial) -> {
                    keeper.accept(range, partial);
                    add(range.from, partial);
                    budget.report(1 - (double) missing() / open.size());
                },
                budget);
        if (missing() > 0) {
            throw new ProgramException("the cluster returned no sum for " + missing() + " ranges");
        }
        return sum.permanent(total, budget);
    }

    private int missing() {
        return ranges.size() - added.size();
    }
}
