package dev.permsat.encoders;

import dev.permsat.core.Cardinality;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.logicng.collections.LNGIntVector;
import org.logicng.collections.LNGVector;
import org.logicng.formulas.Formula;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Literal;
import org.logicng.pseudobooleans.PBAdderNetworks;

/**
 * At-Most-k by a network of binary adders and a comparator (Warners, Information Processing Letters, 1998). The adders
 * are defined in both directions, so it is parsimonious as it is.
 */
final class AdderEncoding extends LogicNgEncoding {
    AdderEncoding() {
        super("adder");
    }

    @Override
    boolean has(Cardinality constraint, boolean repaired) {
        return constraint.least() == 0;
    }

    @Override
    void build(Cardinality constraint, boolean repaired, ClauseRecorder clauses) {
        // A formula factory would intern every clause, so this one passes them on instead. Each name ends with a
        // number.
        FormulaFactory factory = new FormulaFactory() {
            @Override
            public Formula clause(Literal... literals) {
                return clause(List.of(literals));
            }

            @Override
            public Formula clause(Collection<? extends Literal> literals) {
                clauses.add(literals.stream()
                        .mapToInt(literal -> (literal.phase() ? 1 : -1)
                                * (1
                                        + clauses.idxForName(literal.name())
                                        + (literal.name().startsWith("x") ? 0 : constraint.inputs())))
                        .toArray());
                return verum();
            }
        };
        LNGVector<Literal> inputs = new LNGVector<>();
        IntStream.range(0, constraint.inputs()).forEach(input -> inputs.push(factory.variable("x_" + input)));
        new PBAdderNetworks(factory)
                .encode(inputs, new LNGIntVector(inputs.size(), 1), constraint.most(), new ArrayList<>());
    }
}
