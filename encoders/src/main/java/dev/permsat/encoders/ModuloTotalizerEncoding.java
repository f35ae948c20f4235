package dev.permsat.encoders;

import java.util.BitSet;
import org.logicng.solvers.maxsat.algorithms.MaxSATConfig.CardinalityEncoding;
import org.logicng.solvers.maxsat.encodings.Encoder;

/** A tree of adders that count modulo 2, with the carries in unary. */
final class ModuloTotalizerEncoding extends LogicNgEncoding {
    ModuloTotalizerEncoding() {
        super("modulo-totalizer");
    }

    @Override
    void build(ClauseRecorder clauses) {
        new Encoder(CardinalityEncoding.MTOTALIZER).encodeCardinality(clauses, clauses.inputs(), 1);
        clauses.addAtLeastOne();
    }

    /** Some high digits are only ever implied, never read. Setting them costs no model of the inputs. */
    @Override
    void repair(ClauseRecorder clauses) {
        BitSet neverNegated = clauses.auxiliaries(1);
        neverNegated.andNot(clauses.auxiliaries(-1));
        neverNegated.stream().forEach(clauses::add);
    }
}
