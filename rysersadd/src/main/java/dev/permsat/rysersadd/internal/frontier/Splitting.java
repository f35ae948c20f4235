package dev.permsat.rysersadd.internal.frontier;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.order.Hypergraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Conditions a {@link SweepPlan} on how one vertex is matched. That gives two narrower plans, whose sums add up to its own. */
final class Splitting {
    private Splitting() {}

    /**
     * Splits the sum into two cases: a vertex on the frontier of the largest cut is matched to a vertex before that
     * cut, or it is not. In both cases the vertex is off that frontier. Returns an empty list if no split is possible.
     */
    static List<SweepPlan> halves(SweepPlan plan, Budget budget) {
        if (plan.width <= 1) {
            return List.of();
        }
        long[] loads = plan.graph.hypergraph().loads(plan.order);
        int cut = IntStream.range(0, plan.words.length)
                .filter(c -> Hypergraph.width(loads[c]) > 0)
                .boxed()
                .max(Comparator.comparingDouble(c -> plan.words[c]))
                .orElseThrow();
        IntPredicate early = v -> plan.position[v] < cut;
        return Arrays.stream(plan.order, cut, plan.order.length)
                .filter(v -> Arrays.stream(plan.graph.neighbours()[v]).anyMatch(early))
                .mapToObj(v -> {
                    budget.check();
                    return List.of(
                            new SweepPlan(plan.graph.restricted(v, early, false), afterLast(plan, v, early)),
                            new SweepPlan(plan.graph.restricted(v, early.negate(), true), plan.order));
                })
                .filter(halves -> halves.stream().allMatch(half -> half.work() < plan.work()))
                .min(Comparator.comparingDouble(
                        halves -> halves.get(0).work() + halves.get(1).work()))
                .orElseGet(() -> halveBusiestVertex(plan));
    }

    /**
     * The fallback when no vertex narrows the largest cut: divides the edges of the vertex of highest degree between
     * two cases. Each case has fewer edges, so repeated splitting terminates.
     */
    private static List<SweepPlan> halveBusiestVertex(SweepPlan plan) {
        int vertex = Arrays.stream(plan.order)
                .boxed()
                .max(Comparator.comparingInt(v -> plan.graph.neighbours()[v].length))
                .orElseThrow();
        int[] turns = Arrays.stream(plan.graph.neighbours()[vertex])
                .map(v -> plan.position[v])
                .sorted()
                .toArray();
        if (turns.length < 2) {
            return List.of();
        }
        IntPredicate early = v -> plan.position[v] < turns[turns.length / 2];
        return List.of(
                new SweepPlan(plan.graph.restricted(vertex, early, false), plan.order),
                new SweepPlan(plan.graph.restricted(vertex, early.negate(), true), plan.order));
    }

    /** Returns the order with a vertex moved to just after the last of its neighbours that {@code among} accepts. */
    private static int[] afterLast(SweepPlan plan, int vertex, IntPredicate among) {
        int to = 1
                + Arrays.stream(plan.graph.neighbours()[vertex])
                        .filter(among)
                        .map(v -> plan.position[v])
                        .max()
                        .orElseThrow();
        int[] moved = plan.order.clone();
        System.arraycopy(plan.order, to, moved, to + 1, plan.position[vertex] - to);
        moved[to] = vertex;
        return moved;
    }
}
