package dev.permsat.counters.internal.certify;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.ProofCircuit;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
import dev.permsat.counters.internal.ddnnf.prove.ProofGenerator;
import dev.permsat.counters.internal.proof.Checker;
import dev.permsat.counters.internal.proof.InvalidProof;
import dev.permsat.counters.internal.proof.Step;
import dev.permsat.counters.internal.proof.UnusedGates;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Compiles a proof and checks it as it comes. The count is the checker's, which trusts nothing that the compiler says.
 */
public final class Certified implements Counter {

    private final Optional<Consumer<Step>> saver;

    /**
     * The saver is shown each step that has passed. The proof is then of the formula as given, and suits other
     * checkers.
     */
    public Certified(Optional<Consumer<Step>> saver) {
        this.saver = saver;
    }

    @Override
    public String name() {
        return "certified";
    }

    @Override
    public Optional<String> basis() {
        return Optional.of("the proof checker");
    }

    @Override
    public boolean certifies() {
        return true;
    }

    @Override
    public boolean compiles() {
        return true;
    }

    @Override
    public Optional<String> objection(Cnf cnf, Budget budget) {
        return cnf.isComplex() ? Optional.of("the proof checker takes no complex weights") : Optional.empty();
    }

    @Override
    public Answer answer(Cnf cnf, Budget budget) {
        requireNoObjection(cnf, budget);
        return Answer.exact(certify(
                saver.isPresent() ? cnf : UnusedGates.drop(cnf, budget),
                false,
                saver.isPresent(),
                saver.orElse(step -> {}),
                () -> 0,
                budget));
    }

    /** Returns the very circuit that the proof is about. */
    @Override
    public Nnf compile(Cnf cnf, boolean smooth, Budget budget) {
        ProofCircuit circuit = new ProofCircuit(cnf.variables());
        certify(cnf.plain(), smooth, true, saver.orElse(step -> {}).andThen(circuit), circuit::bytes, budget);
        return circuit.build();
    }

    private Rational certify(
            Cnf cnf, boolean smooth, boolean kept, Consumer<Step> others, LongSupplier bytes, Budget budget) {
        Checker checker = new Checker(cnf, budget);
        try {
            DdnnfCompiler.STANDARD.prove(
                    cnf,
                    new ProofGenerator(
                            checker.andThen(others),
                            () -> checker.bytes() + bytes.getAsLong(),
                            smooth,
                            saver.isPresent(),
                            kept),
                    budget);
            return checker.count();
        } catch (InvalidProof invalid) {
            throw new ProgramException("the compiler's own proof is invalid: " + invalid.getMessage());
        }
    }
}
