package dev.permsat.encoders;

import dev.permsat.core.Cardinality;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.logicng.cardinalityconstraints.CCConfig.AMO_ENCODER;

/**
 * The bitwise (binary) encoding (Frisch, Peugniez, Doggett and Nightingale, Journal of Automated Reasoning, 2005) and
 * the bimander encoding (Hölldobler and Nguyen, technical report, TU Dresden, 2013).
 *
 * <p>Each input implies a binary code on auxiliary bits, so inputs with different codes exclude each other. In the
 * bitwise encoding every input has its own code. In the bimander encoding the inputs of a group share a code, and
 * exclude each other pairwise. Unlike LogicNG's versions, these are repaired to be parsimonious.
 */
final class BinaryCodeEncoding extends AtMostOneEncoding {
    BinaryCodeEncoding(String name, AMO_ENCODER algorithm) {
        super(name, algorithm);
    }

    /**
     * The repair makes each input determine every bit. If there are more codes than needed, LogicNG gives two codes
     * each to the first inputs, which leaves one bit free and doubles their models. A new clause makes such an input
     * imply that the bit is 0.
     */
    @Override
    void build(Cardinality constraint, boolean repaired, ClauseRecorder clauses) {
        int inputs = constraint.inputs();
        // For each input, the bits that a clause (¬input ∨ ±bit) fixes, counted from the first auxiliary variable.
        long[] fixed = new long[inputs + 1];
        clauses.observe(clause -> {
            if (clause.length == 2 && clause[0] < 0 && Math.abs(clause[1]) > inputs) {
                fixed[-clause[0]] |= 1L << (Math.abs(clause[1]) - inputs);
            }
            return true;
        });
        super.build(constraint, repaired, clauses);
        BitSet bits = clauses.auxiliaries(1);
        bits.or(clauses.auxiliaries(-1));
        IntStream.rangeClosed(1, repaired ? inputs : 0)
                .forEach(input -> bits.stream()
                        .filter(bit -> (fixed[input] >> (bit - inputs) & 1) == 0)
                        .forEach(bit -> clauses.add(-input, -bit)));
    }
}
