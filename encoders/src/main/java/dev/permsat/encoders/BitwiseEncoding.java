package dev.permsat.encoders;

import org.logicng.cardinalityconstraints.CCConfig.AMO_ENCODER;

/** Each input implies its own code on ⌈log₂ k⌉ auxiliary bits. */
final class BitwiseEncoding extends AtMostOneEncoding {
    BitwiseEncoding() {
        super("bitwise", AMO_ENCODER.BINARY);
    }

    /** The codes to spare go to the first inputs, which own two each and so leave the lowest bit free. */
    @Override
    void repair(ClauseRecorder clauses) {
        int inputs = clauses.inputs().size();
        int spareCodes = 2 * Integer.highestOneBit(inputs - 1) - inputs;
        int lowestBit = inputs + 1;
        for (int input = 1; input <= spareCodes; input++) {
            clauses.add(-input, -lowestBit);
        }
    }
}
