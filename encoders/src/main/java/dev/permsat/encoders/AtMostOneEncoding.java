package dev.permsat.encoders;

import org.logicng.cardinalityconstraints.CCConfig;
import org.logicng.cardinalityconstraints.CCEncoder;
import org.logicng.datastructures.EncodingResult;
import org.logicng.formulas.CardinalityConstraint;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Variable;
import org.logicng.solvers.MiniSat;

/** One of the At-Most-One encodings of LogicNG's {@code CCEncoder}, with the at-least-one clause. */
class AtMostOneEncoding extends LogicNgEncoding {
    private final CCConfig.AMO_ENCODER algorithm;

    AtMostOneEncoding(String name, CCConfig.AMO_ENCODER algorithm) {
        super(name);
        this.algorithm = algorithm;
    }

    @Override
    final void build(ClauseRecorder clauses) {
        FormulaFactory factory = new FormulaFactory();
        Variable[] inputs = new Variable[clauses.inputs().size()];
        for (int input = 0; input < inputs.length; input++) {
            inputs[input] = factory.variable("x" + input);
            clauses.addName(inputs[input].name(), input);
        }
        // Writing into a solver spares the factory from interning every clause, which is slow.
        EncodingResult result = EncodingResult.resultForMiniSat(factory, new MiniSat(factory, clauses), null);
        new CCEncoder(factory, CCConfig.builder().amoEncoding(algorithm).build())
                .encode((CardinalityConstraint) factory.exo(inputs), result);
    }
}
