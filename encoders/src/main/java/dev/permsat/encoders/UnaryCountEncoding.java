package dev.permsat.encoders;

import dev.permsat.core.Cardinality;
import org.logicng.cardinalityconstraints.CCConfig;

/**
 * The encodings that count the true inputs in unary: the totalizer (Bailleux and Boufkhad, CP 2003), which is a tree of
 * adders, and the cardinality network (Abío, Nieuwenhuis, Oliveras and Rodríguez-Carbonell, CP 2013), which sorts them.
 *
 * <p>For a single bound, LogicNG writes only the implications in one direction, so a digit of the count may be true
 * without cause. The repair writes both directions, as LogicNG does for Exactly-k.
 */
final class UnaryCountEncoding extends LogicNgEncoding {
    static final Encoding TOTALIZER = new UnaryCountEncoding("totalizer", false);
    static final Encoding NETWORK = new UnaryCountEncoding("cardinality-network", true);

    private final boolean sorts;

    private UnaryCountEncoding(String name, boolean sorts) {
        super(name);
        this.sorts = sorts;
    }

    @Override
    boolean has(Cardinality constraint, boolean repaired) {
        return constraint.least() == 0
                || constraint.least() == constraint.most()
                || (constraint.most() == constraint.inputs() && !repaired);
    }

    @Override
    void build(Cardinality constraint, boolean repaired, ClauseRecorder clauses) {
        RecordingEncoder encoder = new RecordingEncoder(
                clauses,
                CCConfig.builder()
                        .amkEncoding(sorts ? CCConfig.AMK_ENCODER.CARDINALITY_NETWORK : CCConfig.AMK_ENCODER.TOTALIZER)
                        .alkEncoding(sorts ? CCConfig.ALK_ENCODER.CARDINALITY_NETWORK : CCConfig.ALK_ENCODER.TOTALIZER)
                        .exkEncoding(sorts ? CCConfig.EXK_ENCODER.CARDINALITY_NETWORK : CCConfig.EXK_ENCODER.TOTALIZER)
                        .build());
        if (!repaired || constraint.least() > 0) {
            encoder.write(constraint);
        } else if (sorts) {
            encoder.sortedAtMost(constraint.most());
        } else {
            // The lower bound of Exactly-k is its positive unit clauses.
            clauses.observe(clause -> clause.length > 1 || clause[0] < 0);
            encoder.write(Cardinality.exactly(constraint.inputs(), constraint.most()));
        }
    }
}
