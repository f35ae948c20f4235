package dev.permsat.counters.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.InputException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.Seeds;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
import dev.permsat.counters.internal.ddnnf.prove.ProofGenerator;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomFormulas;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);

    private static String proofOf(Cnf cnf) {
        StringWriter text = new StringWriter();
        DdnnfCompiler.STANDARD.prove(
                cnf, new ProofGenerator(ProofFormat.writer(text), () -> 0, false, false, true), BUDGET);
        return text.toString();
    }

    private static Rational check(Cnf cnf, String proof) {
        Checker checker = new Checker(cnf, BUDGET);
        ProofFormat.read(Lines.of("proof", proof), checker);
        return checker.count();
    }

    /** Drops, repeats or moves a step, cuts the proof short, or changes, drops or adds one of its numbers. */
    private static String damaged(String proof, int variables, Random random) {
        List<String> lines = new ArrayList<>(proof.lines().toList());
        int at = random.nextInt(lines.size());
        List<String> words = new ArrayList<>(List.of(lines.get(at).split(" ", -1)));
        int word = random.nextInt(words.size());
        String number = Integer.toString(
                random.nextInt(-variables, random.nextBoolean() ? variables + 1 : 4 * lines.size() + variables));
        switch (random.nextInt(8)) {
            case 0 -> words.clear();
            case 1 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            case 2 -> lines.subList(at + 1, lines.size()).clear();
            case 3 -> words.remove(word);
            case 4 -> words.set(word, ("-" + words.get(word)).replace("--", ""));
            case 5 -> words.add(Math.max(word, Math.min(3, words.size())), number);
            default -> words.set(word, number);
        }
        lines.set(at, String.join(" ", words));
        return String.join("\n", lines);
    }

    /** Drops, adds or negates a literal, drops or adds a clause, or hides a variable. */
    private static Cnf damaged(Cnf cnf, Random random) {
        List<int[]> clauses = new ArrayList<>(Rewrites.clauses(cnf));
        int at = random.nextInt(clauses.size());
        int[] clause = clauses.get(at);
        int literal = (1 + random.nextInt(cnf.variables())) * (random.nextBoolean() ? 1 : -1);
        switch (random.nextInt(5)) {
            case 0 -> clauses.set(at, Arrays.copyOfRange(clause, 1, clause.length));
            case 1 ->
                clauses.set(
                        at,
                        IntStream.concat(Arrays.stream(clause), IntStream.of(literal))
                                .toArray());
            case 2 -> clauses.set(at, new int[] {literal, -literal});
            case 3 -> clause[0] = -clause[0];
            default -> {
                Cnf.Builder hiding = Cnf.builder(cnf.variables())
                        .show(IntStream.rangeClosed(1, cnf.variables())
                                .filter(v -> cnf.isShown(v) != (v == Math.abs(literal)))
                                .toArray());
                return Rewrites.withClauses(hiding.build(), clauses);
            }
        }
        return Rewrites.withClauses(cnf, clauses);
    }

    @Test
    @Tag("full")
    void noDamageMakesItCertifyAWrongCount() {
        int refused = 0;
        for (int seed = 0; seed < 300; seed++) {
            Cnf cnf = RandomFormulas.any(seed);
            String proof = proofOf(cnf);
            Rational count = BruteForce.count(cnf);
            assertThat(check(cnf, proof)).isEqualTo(count);
            Random random = Seeds.random(seed);
            for (int round = 0; round < 40 && cnf.clauses() > 0; round++) {
                Cnf other = round % 4 == 0 ? damaged(cnf, random) : cnf;
                try {
                    assertThat(check(other, round % 4 == 0 ? proof : damaged(proof, cnf.variables(), random)))
                            .as("seed %d, round %d", seed, round)
                            .isEqualTo(round % 4 == 0 ? BruteForce.count(other) : count);
                } catch (InvalidProof | InputException expected) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(6000);
    }

    /** Each proof is sound but for one rule. The formula is (1 ∨ 2), and 3 is hidden. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            2 p 4 0|r 4                                    # breaks clause 1
            2 p 4 1 0|r 4                                  # before it shows that the root, 4, holds
            r 0                                            # before it shows that the root, 0, holds
            2 s 4 1 2 1 0                                  # line 1, step 2: hint 1 is not structural
            2 p 4 1 0|4 s 5 4 2 3 0                        # step 4: the hints end without a conflict
            2 as 1 2 0 1 0                                 # hint 1 is not structural
            2 a 0 1 0                                      # hint 1 is not a unit
            2 a 1 2 0 1 0|D 2 0|3 a 1 2 0 2 0              # hint 2 is no clause
            2 p 4 1 0|D 3 0                                # there is no such lemma
            1 a 1 2 0 1 0                                  # the id 1 is not free
            2 p 3 0                                        # variable 3 is not a new one
            2 p 4 0|3 p 4 1 0                              # variable 4 is not a new one
            2 p 4 3 0                                      # 3 is neither a shown literal nor a node
            2 p 4 0|3 p 5 -4 0                             # -4 is neither
            2 t 4 1 0                                      # 1 is not a hidden literal
            2 a 1 2 9 0 1 0                                # literal 9 is not declared
            2 t 4 3 -3 0|r 4                               # step 2: the operands share variable 3
            2 p 4 -1 2 0|5 s 5 1 4 3 0|8 a 5 0 6 7 2 1 0|9 p 6 5 5 0|12 a 6 0 8 9 0|r 6 # step 9: the operands share variable 1
            r 1|r 2                                        # declared twice
            """)
    void eachRuleIsEnforced(String proof, String message) {
        assertThatThrownBy(() -> check(Cnf.builder(3).clause(1, 2).show(1, 2).build(), proof.replace('|', '\n')))
                .isInstanceOf(InvalidProof.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"2 p 4 0,ends without a root", "2 p 4 1,ends before the closing 0", "2 x 4 0,no step of an SCPOG proof"
    })
    void aMalformedProofIsBadInput(String proof, String message) {
        assertThatThrownBy(() -> check(Cnf.builder(3).build(), proof))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
