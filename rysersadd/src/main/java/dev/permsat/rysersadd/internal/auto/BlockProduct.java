package dev.permsat.rysersadd.internal.auto;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.rysersadd.internal.cost.Computation;
import dev.permsat.rysersadd.internal.reduce.Reduction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The permanent of a reduced matrix: the reduction's factor times the permanents of its blocks, computed in turn.
 *
 * @param engine the name of the engine that planned the blocks
 * @param reduction the factor and the blocks
 * @param blocks a computation for each block, in the reduction's order
 */
record BlockProduct(@Override String engine, Reduction reduction, List<Computation<Complex>> blocks)
        implements Computation<Complex> {
    private static final int BLOCKS_EXPLAINED = 20;

    @Override
    public double seconds() {
        return blocks.stream().mapToDouble(Computation::seconds).sum();
    }

    @Override
    public String work() {
        return blocks.stream()
                .max(Comparator.comparingDouble(Computation::seconds))
                .map(hardest -> hardest.engine() + ", " + hardest.work())
                .orElse("none");
    }

    @Override
    public Complex run(Budget budget) {
        return reduction.combine(Computation.runAll(blocks, budget));
    }

    @Override
    public List<String> explanation() {
        if (reduction.factor().equals(Complex.ZERO)) {
            return List.of("reductions: no perfect matching is left, so the permanent is 0");
        }
        List<String> lines = new ArrayList<>();
        lines.add("reductions: " + reduction.dropped() + " entries in no matching dropped, " + reduction.contracted()
                + " lines contracted, " + blocks.size() + (blocks.size() == 1 ? " block" : " blocks") + " left");
        IntStream.range(0, blocks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -blocks.get(k).seconds()))
                .limit(BLOCKS_EXPLAINED)
                .forEach(k -> lines.add("  " + reduction.blocks().get(k) + " by "
                        + blocks.get(k).explanation().get(0)));
        if (blocks.size() > BLOCKS_EXPLAINED) {
            lines.add("  and " + (blocks.size() - BLOCKS_EXPLAINED) + " easier blocks");
        }
        lines.add("estimated time: " + Messages.duration(seconds()));
        return lines;
    }
}
