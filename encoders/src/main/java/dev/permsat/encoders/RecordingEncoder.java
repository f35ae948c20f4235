package dev.permsat.encoders;

import dev.permsat.core.Cardinality;
import java.util.Arrays;
import org.logicng.cardinalityconstraints.CCConfig;
import org.logicng.cardinalityconstraints.CCEncoder;
import org.logicng.cardinalityconstraints.CCSorting;
import org.logicng.collections.LNGVector;
import org.logicng.datastructures.EncodingResult;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Literal;
import org.logicng.formulas.Variable;
import org.logicng.solvers.MiniSat;

/**
 * Has LogicNG's {@code CCEncoder} write into a recorder. It calls the encoder's protected methods, because the public
 * ones hand the bound 1 to an At-Most-One encoding whatever the configuration says.
 */
final class RecordingEncoder extends CCEncoder {
    private final Variable[] inputs;
    private final EncodingResult result;

    RecordingEncoder(ClauseRecorder clauses, CCConfig config) {
        super(new FormulaFactory(), config);
        inputs = new Variable[clauses.inputs().size()];
        for (int input = 0; input < inputs.length; input++) {
            inputs[input] = f.variable("x_" + input);
        }
        // The clauses go into a solver, because the formula factory would intern every one of them, which is slow.
        result = EncodingResult.resultForMiniSat(f, new MiniSat(f, clauses), null);
    }

    /** Writes Exactly-One or At-Most-One. */
    void one(boolean exactly) {
        if (exactly) {
            exo(result, inputs);
        } else {
            amo(result, inputs);
        }
    }

    /** Writes Exactly-k, At-Most-k or At-Least-k. */
    void write(Cardinality constraint) {
        if (constraint.least() == constraint.most()) {
            exk(result, inputs, constraint.most());
        } else if (constraint.least() == 0) {
            amk(result, inputs, constraint.most());
        } else {
            alk(result, inputs, constraint.least());
        }
    }

    /** Writes At-Most-k as a sorting network whose comparators are defined in both directions. */
    void sortedAtMost(int bound) {
        LNGVector<Literal> outputs = new LNGVector<>();
        new CCSorting()
                .sort(
                        bound + 1,
                        new LNGVector<>(Arrays.copyOf(inputs, inputs.length, Literal[].class)),
                        result,
                        outputs,
                        CCSorting.ImplicationDirection.BOTH);
        result.addClause(outputs.get(bound).negate());
    }
}
