package dev.permsat.encoders;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.logicng.cardinalityconstraints.CCConfig.AMO_ENCODER;

/** Each input implies a code on auxiliary bits: its own in {@code bitwise}, its group's in {@code bimander}. */
final class BinaryCodeEncoding extends AtMostOneEncoding {
    BinaryCodeEncoding(String name, AMO_ENCODER algorithm) {
        super(name, algorithm);
    }

    /** The codes to spare go to the first inputs, which own two each and so leave a bit free. It becomes 0. */
    @Override
    void repair(ClauseRecorder clauses) {
        BitSet bits = clauses.auxiliaries(1);
        bits.or(clauses.auxiliaries(-1));
        List<BitSet> free = Stream.generate(() -> (BitSet) bits.clone())
                .limit(clauses.inputs().size())
                .toList();
        for (int[] clause : clauses.recorded()) {
            if (clause.length == 2 && clause[0] < 0) {
                free.get(-clause[0] - 1).clear(Math.abs(clause[1]));
            }
        }
        for (int input = 1; input <= free.size(); input++) {
            for (int bit : free.get(input - 1).stream().toArray()) {
                clauses.add(-input, -bit);
            }
        }
    }
}
