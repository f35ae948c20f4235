package dev.permsat.encoders;

import org.logicng.solvers.maxsat.algorithms.MaxSATConfig.CardinalityEncoding;
import org.logicng.solvers.maxsat.encodings.Encoder;

/** A channelled ladder. It says exactly one by itself, so it has no at-least-one clause. */
final class LadderEncoding extends LogicNgEncoding {
    LadderEncoding() {
        super("ladder");
    }

    @Override
    void build(ClauseRecorder clauses) {
        new Encoder(CardinalityEncoding.TOTALIZER).encodeAMO(clauses, clauses.inputs());
    }
}
