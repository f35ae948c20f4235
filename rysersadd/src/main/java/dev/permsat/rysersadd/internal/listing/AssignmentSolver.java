package dev.permsat.rysersadd.internal.listing;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a matching of all rows with the greatest product, by the Hungarian method with shortest augmenting paths. It
 * multiplies where the usual method adds, so that it needs no logarithms and stays exact. The entries are positive, and
 * there are no more rows than columns.
 *
 * <p>Each column has a price, and an entry's <i>profit</i> is its value over that price. A matching is the heaviest if
 * each row holds its most profitable entry, and the unmatched columns all have the least price. Those columns are one
 * vertex of the search, the <i>pool</i>, so a wide matrix needs no padding. Each other vertex is a row with its column.
 */
final class AssignmentSolver {
    /**
     * A matching, with the prices that prove it the heaviest.
     *
     * @param entries the entry that each row holds
     * @param prices the price of each row's column, and last that of the pool
     */
    record Assignment(int[] entries, LazyRational[] prices) {}

    /** A path that ends where {@code from} takes the column of {@code vertex}, and the factor of profit that it loses. */
    private record Label(int vertex, LazyRational loss, int from, int entry) {}

    private static final int NONE = -1;

    private final Matrix matrix;
    private final Budget budget;
    private final LazyRational[] values;
    private final int pool;

    /** The vertex of each column, in the assignment that is being looked at. */
    private final int[] vertexOf;

    private int[] loaded = {};

    /** The shortest path so far to each vertex, during a search. */
    private final @Nullable Label[] labels;

    private final boolean[] settled;

    AssignmentSolver(Matrix matrix, Budget budget) {
        this.matrix = matrix;
        this.budget = budget;
        values = new LazyRational[matrix.entries()];
        Arrays.setAll(values, entry -> LazyRational.of(matrix.value(entry)));
        pool = matrix.rows();
        vertexOf = new int[matrix.columns()];
        Arrays.fill(vertexOf, pool);
        labels = new Label[pool + 1];
        settled = new boolean[pool + 1];
    }

    /** Returns the heaviest matching, of a matrix that has one. It is the first call. */
    Assignment heaviest() {
        Assignment best = new Assignment(new int[pool], new LazyRational[pool + 1]);
        Arrays.fill(best.prices, LazyRational.ONE);
        for (int row = 0; row < pool; row++) {
            List<Label> path = new Search(best, 0).run(row, entry -> true, pool).orElseThrow();
            shift(best, path);
            path.forEach(step -> vertexOf[matrix.column(step.entry)] = step.from);
        }
        loaded = best.entries;
        return best;
    }

    /**
     * Returns the heaviest matching that agrees with another on the rows before {@code row}, and gives that row one of
     * the allowed entries. The other must not have such an entry, and must be the heaviest of a set that includes all
     * these matchings.
     */
    Optional<Assignment> moving(Assignment from, int row, IntPredicate allowed) {
        load(from);
        Assignment next = new Assignment(from.entries.clone(), from.prices.clone());
        return new Search(next, row).run(row, allowed, row).map(cycle -> {
            shift(next, cycle);
            return next;
        });
    }

    /** Returns a factor that {@link #moving} loses at least, or nothing if the row has no entry to move to. */
    Optional<LazyRational> leastLoss(Assignment from, int row, IntPredicate allowed) {
        load(from);
        return IntStream.range(matrix.rowStart(row), matrix.rowStart(row + 1))
                .filter(entry -> vertexOf[matrix.column(entry)] > row && allowed.test(entry))
                .mapToObj(entry -> profit(from, entry))
                .max(Comparator.naturalOrder())
                .map(profit(from, from.entries[row])::over);
    }

    private void load(Assignment assignment) {
        if (loaded != assignment.entries) {
            Arrays.stream(loaded).forEach(entry -> vertexOf[matrix.column(entry)] = pool);
            loaded = assignment.entries;
            IntStream.range(0, pool).forEach(row -> vertexOf[matrix.column(loaded[row])] = row);
        }
    }

    private LazyRational profit(Assignment assignment, int entry) {
        return values[entry].over(assignment.prices[vertexOf[matrix.column(entry)]]);
    }

    /** Gives each row of a path its new entry. A price goes with its column. */
    private void shift(Assignment assignment, List<Label> path) {
        List<LazyRational> prices =
                path.stream().map(step -> assignment.prices[step.vertex]).toList();
        for (int k = 0; k < path.size(); k++) {
            Label step = path.get(k);
            if (step.from != pool) {
                assignment.entries[step.from] = step.entry;
                assignment.prices[step.from] = prices.get(k);
            }
        }
    }

    /** One run of Dijkstra's algorithm, over the vertices from {@code first} on. */
    private final class Search {
        private final Assignment assignment;
        private final int first;
        private final List<Integer> reached = new ArrayList<>();
        private final Queue<Label> queue = new PriorityQueue<>(Comparator.comparing(Label::loss));

        Search(Assignment assignment, int first) {
            this.assignment = assignment;
            this.first = first;
        }

        /** Returns the steps of a shortest path, and raises the prices so that no step of it loses anything. */
        Optional<List<Label>> run(int source, IntPredicate allowed, int target) {
            leave(source, LazyRational.ONE, allowed);
            // The search ends as soon as nothing is nearer than the target, which saves most of it among many ties.
            for (Label next; (next = queue.poll()) != null && isShorter(next.loss, target); ) {
                if (!settled[next.vertex]) {
                    budget.check();
                    settle(next);
                }
            }
            Optional<List<Label>> path = Optional.ofNullable(labels[target]).map(last -> finish(source, last));
            for (int vertex : reached) {
                labels[vertex] = null;
                settled[vertex] = false;
            }
            return path;
        }

        private void settle(Label label) {
            settled[label.vertex] = true;
            LazyRational rate = label.loss.over(assignment.prices[label.vertex]);
            if (label.vertex == pool) {
                // Some row has taken a column from the pool, so any other column may join it.
                LazyRational base = rate.evaluated();
                IntStream.range(first, pool).forEach(row -> offer(row, base.times(assignment.prices[row]), pool, NONE));
            } else {
                leave(
                        label.vertex,
                        rate.times(values[assignment.entries[label.vertex]]).evaluated(),
                        entry -> true);
            }
        }

        /** Offers the steps from a row, given the loss so far times the profit that the row gives up. */
        private void leave(int row, LazyRational base, IntPredicate allowed) {
            for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
                int vertex = vertexOf[matrix.column(entry)];
                if (vertex >= first && !settled[vertex] && allowed.test(entry)) {
                    offer(vertex, base.over(profit(assignment, entry)), row, entry);
                }
            }
        }

        private void offer(int vertex, LazyRational loss, int from, int entry) {
            if (isShorter(loss, vertex)) {
                if (labels[vertex] == null) {
                    reached.add(vertex);
                }
                Label label = new Label(vertex, loss, from, entry);
                labels[vertex] = label;
                queue.add(label);
            }
        }

        private boolean isShorter(LazyRational loss, int vertex) {
            Label known = labels[vertex];
            return known == null || loss.compareTo(known.loss) < 0;
        }

        private List<Label> finish(int source, Label last) {
            for (int vertex : reached) {
                if (settled[vertex]) {
                    assignment.prices[vertex] = assignment
                            .prices[vertex]
                            .times(last.loss.over(requireNonNull(labels[vertex]).loss))
                            .evaluated();
                }
            }
            List<Label> path = new ArrayList<>(List.of(last));
            for (Label step = last; step.from != source; path.add(step)) {
                step = requireNonNull(labels[step.from]);
            }
            return path;
        }
    }
}
