package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.counters.internal.circuit.Ring;
import java.math.BigInteger;

/** An algebra whose values are the numbers of a ring. A decision adds its two branches. */
abstract class RingAlgebra<T> implements Algebra<T> {
    final Ring<T> ring;

    RingAlgebra(Ring<T> ring) {
        this.ring = ring;
    }

    @Override
    public T zero() {
        return ring.zero();
    }

    @Override
    public boolean isZero(T value) {
        return value.equals(ring.zero());
    }

    @Override
    public T decide(int variable, T first, T second) {
        return ring.add(first, second);
    }

    @Override
    public BigInteger pack(T value) {
        return ring.pack(value);
    }

    @Override
    public T unpack(BigInteger number) {
        return ring.unpack(number);
    }
}
