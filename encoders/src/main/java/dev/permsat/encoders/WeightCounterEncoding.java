package dev.permsat.encoders;

import dev.permsat.core.Cardinality;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.logicng.collections.LNGIntVector;
import org.logicng.solvers.maxsat.algorithms.MaxSATConfig;
import org.logicng.solvers.maxsat.encodings.Encoder;

/**
 * The sequential weight counter (Hölldobler, Manthey and Steinke, KI 2012) for At-Most-k. With every weight 1 it is
 * Sinz's sequential counter for any bound. Unlike LogicNG's version, this one is repaired to be parsimonious.
 */
final class WeightCounterEncoding extends LogicNgEncoding {
    WeightCounterEncoding() {
        super("weight-counter");
    }

    @Override
    boolean has(Cardinality constraint, boolean repaired) {
        return constraint.least() == 0;
    }

    @Override
    void build(Cardinality constraint, boolean repaired, ClauseRecorder clauses) {
        Completion completion = new Completion(constraint.inputs(), clauses);
        if (repaired) {
            clauses.observe(completion::note);
        }
        Encoder encoder = new Encoder(MaxSATConfig.CardinalityEncoding.TOTALIZER);
        encoder.setPBEncoding(MaxSATConfig.PBEncoding.SWC);
        encoder.encodePB(clauses, clauses.inputs(), new LNGIntVector(constraint.inputs(), 1), constraint.most());
        List.copyOf(completion.open.keySet()).forEach(completion::close);
    }

    /**
     * Clark's completion ("Negation as failure", 1978). Each clause with a positive auxiliary variable is a reason for
     * it to be true, and the new clauses say that one of its reasons holds: they take one premise from each reason, in
     * every way. LogicNG writes all reasons of a variable before it uses that as a premise, so the variable's clauses
     * can be written then.
     */
    private static final class Completion {
        private final int inputs;
        private final ClauseRecorder clauses;
        private final Map<Integer, List<int[]>> open = new TreeMap<>();
        private final BitSet closed = new BitSet();

        Completion(int inputs, ClauseRecorder clauses) {
            this.inputs = inputs;
            this.clauses = clauses;
        }

        boolean note(int[] reason) {
            for (int head : reason) {
                if (head > inputs) {
                    open.put(
                            head,
                            open.getOrDefault(head, List.of(new int[] {-head})).stream()
                                    .flatMap(clause -> Arrays.stream(reason)
                                            .filter(literal -> literal != head)
                                            .mapToObj(literal -> IntStream.concat(
                                                            Arrays.stream(clause), IntStream.of(-literal))
                                                    .toArray()))
                                    .toList());
                } else if (-head > inputs) {
                    close(-head);
                }
            }
            return true;
        }

        void close(int variable) {
            if (!closed.get(variable)) {
                closed.set(variable);
                Objects.requireNonNullElse(open.remove(variable), List.of(new int[] {-variable}))
                        .forEach(clauses::add);
            }
        }
    }
}
