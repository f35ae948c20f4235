package dev.permsat.encoders;

import dev.permsat.core.Cardinality;
import org.logicng.cardinalityconstraints.CCConfig;

/**
 * An At-Most-One encoding from LogicNG's {@code CCEncoder}; with the at-least-one clause it is Exactly-One.
 *
 * <p>This class builds the pairwise encoding, the sequential counter (Sinz, CP 2005), the commander encoding (Klieber
 * and Kwon, CFV 2007), the product encoding (Chen, ModRef 2010) and LogicNG's nested encoding, with LogicNG's default
 * group sizes. All of them are parsimonious without repair once the at-least-one clause is there, but without it only
 * the pairwise encoding is.
 */
class AtMostOneEncoding extends LogicNgEncoding {
    private final CCConfig.AMO_ENCODER algorithm;

    AtMostOneEncoding(String name, CCConfig.AMO_ENCODER algorithm) {
        super(name);
        this.algorithm = algorithm;
    }

    @Override
    final boolean has(Cardinality constraint, boolean repaired) {
        return constraint.most() == 1
                && (constraint.least() == 1 || !repaired || algorithm == CCConfig.AMO_ENCODER.PURE);
    }

    @Override
    void build(Cardinality constraint, boolean repaired, ClauseRecorder clauses) {
        new RecordingEncoder(clauses, CCConfig.builder().amoEncoding(algorithm).build()).one(constraint.least() == 1);
    }
}
