package dev.permsat.encoders;

import dev.permsat.core.Cardinality;
import java.util.BitSet;
import org.logicng.solvers.maxsat.algorithms.MaxSATConfig.CardinalityEncoding;
import org.logicng.solvers.maxsat.encodings.Encoder;

/**
 * The modulo totalizer (Ogawa, Liu, Hasegawa, Koshimura and Fujita, ICTAI 2013), a tree of adders in which each node
 * holds its count as a remainder and a unary quotient. For the bound 1 the modulus is 2. Exactly-One is repaired to be
 * parsimonious. For greater bounds no repair is known, so the formula is projected.
 */
final class ModuloTotalizerEncoding extends LogicNgEncoding {
    ModuloTotalizerEncoding() {
        super("modulo-totalizer");
    }

    @Override
    boolean has(Cardinality constraint, boolean repaired) {
        return super.has(constraint, repaired) || (constraint.least() == 0 && (constraint.most() > 1 || !repaired));
    }

    @Override
    void build(Cardinality constraint, boolean repaired, ClauseRecorder clauses) {
        new Encoder(CardinalityEncoding.MTOTALIZER).encodeCardinality(clauses, clauses.inputs(), constraint.most());
        if (constraint.least() == 0) {
            clauses.project();
            return;
        }
        clauses.addAtLeastOne();
        if (repaired) {
            repair(clauses);
        }
    }

    /**
     * Fixes to true each auxiliary variable that never occurs negated. These are high digits that clauses imply but
     * never read, so they could be true without cause and add models. They are pure literals, so no assignment to the
     * inputs is lost.
     */
    private static void repair(ClauseRecorder clauses) {
        BitSet neverNegated = clauses.auxiliaries(1);
        neverNegated.andNot(clauses.auxiliaries(-1));
        neverNegated.stream().forEach(clauses::add);
    }
}
