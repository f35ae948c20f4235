package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.circuit.Ring;
import java.math.BigInteger;
import java.util.List;

/**
 * Measures the size that the circuit would have if it were unfolded into a tree, with no node shared. Each branch that
 * has a model counts 1, so a value is zero exactly if there is no model.
 */
public final class TreeSizeAlgebra extends RingAlgebra<BigInteger> {
    public TreeSizeAlgebra() {
        super(Ring.integers());
    }

    @Override
    public BigInteger conjoin(IntList literals, int from, List<BigInteger> parts) {
        return parts.stream().reduce(BigInteger.ONE, BigInteger::add);
    }

    @Override
    public BigInteger clause(Components components, int component, int[] literals) {
        return BigInteger.valueOf(2L * literals.length);
    }
}
