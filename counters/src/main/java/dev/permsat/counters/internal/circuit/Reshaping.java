package dev.permsat.counters.internal.circuit;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Transformations that give a d-DNNF another shape and the same models. */
public final class Reshaping {
    private Reshaping() {}

    /**
     * Smooths a circuit over some of its variables (Darwiche, Journal of Applied Non-Classical Logics, 2001): each
     * child of a disjunction, and the root, is conjoined with v ∨ ¬v for each such variable that it lacks.
     */
    public static Nnf smooth(Nnf nnf, IntPredicate over, Budget budget) {
        NnfBuilder builder = new NnfBuilder(nnf.variables);
        Map<Integer, Integer> either = new HashMap<>();
        BiFunction<Integer, BitSet, Integer> padded = (node, lacking) -> lacking.isEmpty()
                ? node
                : builder.and(IntStream.concat(
                                IntStream.of(node),
                                lacking.stream()
                                        .map(v -> either.computeIfAbsent(
                                                v,
                                                first -> builder.decision(v, builder.literal(v), builder.literal(-v)))))
                        .toArray());
        int[] parentsLeft = new int[nnf.nodes()];
        Arrays.stream(nnf.child).forEach(child -> parentsLeft[child]++);
        int[] copy = new int[nnf.nodes()];
        // The variables below each node that still has a parent to come.
        Map<Integer, BitSet> below = new HashMap<>();
        for (int node = 0; node < copy.length; node++) {
            budget.check();
            budget.requireMemory(builder.bytes() + below.size() * (100L + nnf.variables / Byte.SIZE));
            int[] children = nnf.children(node);
            BitSet all = new BitSet();
            Arrays.stream(children).forEach(child -> all.or(below.get(child)));
            if (nnf.kind[node] == Nnf.LITERAL) {
                all.set(Math.abs(nnf.label[node]), over.test(Math.abs(nnf.label[node])));
                copy[node] = builder.literal(nnf.label[node]);
            } else if (nnf.kind[node] == Nnf.AND) {
                copy[node] = builder.add(
                        Nnf.AND,
                        0,
                        nnf.name[node],
                        Arrays.stream(children).map(child -> copy[child]).toArray());
            } else {
                copy[node] = builder.add(
                        Nnf.OR,
                        nnf.label[node],
                        nnf.name[node],
                        Arrays.stream(children)
                                .map(child -> padded.apply(copy[child], without(all, requireNonNull(below.get(child)))))
                                .toArray());
            }
            below.put(node, all);
            Arrays.stream(children).filter(child -> --parentsLeft[child] == 0).forEach(below::remove);
        }
        BitSet all = new BitSet();
        IntStream.rangeClosed(1, nnf.variables)
                .filter(nnf.scope()::isShown)
                .filter(over)
                .forEach(all::set);
        return builder.build(padded.apply(copy[nnf.root()], without(all, requireNonNull(below.get(nnf.root())))))
                .with(nnf.projection);
    }

    /** Replaces each conjunction of more than {@code width} children by a balanced tree of narrower ones. */
    static Nnf narrow(Nnf nnf, int width) {
        NnfBuilder builder = new NnfBuilder(nnf.variables);
        int[] copy = new int[nnf.nodes()];
        for (int node = 0; node < copy.length; node++) {
            int[] children =
                    Arrays.stream(nnf.children(node)).map(child -> copy[child]).toArray();
            while (nnf.kind[node] == Nnf.AND && children.length > width) {
                int[] wide = children;
                children = IntStream.range(0, (wide.length + width - 1) / width)
                        .map(group -> builder.and(
                                Arrays.copyOfRange(wide, group * width, Math.min(wide.length, (group + 1) * width))))
                        .toArray();
            }
            copy[node] = nnf.kind[node] == Nnf.LITERAL
                    ? builder.literal(nnf.label[node])
                    : builder.add(nnf.kind[node], nnf.label[node], nnf.name[node], children);
        }
        return builder.build(copy[nnf.root()]).with(nnf.projection);
    }

    private static BitSet without(BitSet all, BitSet some) {
        BitSet rest = (BitSet) all.clone();
        rest.andNot(some);
        return rest;
    }
}
