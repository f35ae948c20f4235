package dev.permsat.counters.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.counters.internal.Accuracy;
import dev.permsat.counters.internal.Answer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the outputs of counters, in which a bar ends a line, as answers to problems of several kinds. */
class OutputParserTest {
    private static final Map<String, String> PROBLEMS = Map.of(
            "mc",
            "p cnf 2000 0",
            "pmc",
            "p cnf 2 0|c p show 1 0",
            "wmc",
            "p cnf 1 0|c p weight 1 0.5 0",
            "pwmc",
            "p cnf 2 0|c p show 1 0|c p weight 1 0.5 0",
            "tiny",
            "p cnf 1 0|c p weight 1 1e-400 0",
            "signed",
            "p cnf 1 0|c p weight 1 -1 0",
            "complex",
            "p cnf 1 0|c p weight 1 1+2i 0");

    private static Answer read(String problem, String output) {
        Cnf cnf = DimacsReader.read(Lines.of("f", PROBLEMS.get(problem).replace('|', '\n')), ReadOptions.STRICT)
                .cnf();
        return new OutputParser(output.replace('|', '\n'), cnf).answer(Accuracy.Approximate.USUAL);
    }

    private static Complex number(String text) {
        List<Numeral> parts = Numeral.parts(text);
        return new Complex(parts.get(0).value(), parts.get(1).value());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            mc      # s 12                                                          # 12
            mc      # s mc 12                                                       # 12
            mc      # c took 3 s|12|c bye                                           # 12
            mc      # Number of models: 22                                          # 22
            mc      # s UNSATISFIABLE                                               # 0
            mc      # s UNSATISFIABLE|c s exact double log10 -inf                   # 0
            mc      # c s exact quadruple int 1180591620717411303425                # 1180591620717411303425
            mc      # c s pac guarantees epsilon: 0 delta: 0|c s exact arb int 22   # 22
            wmc     # c s exact quadruple float 3.33333333e-01|c s exact arb frac 1/3 # 1/3
            complex # c s exact arb frac 1/2 + -3i                                  # 0.5-3i
            complex # c s exact arb frac -1-2/3i                                    # -1-2/3i
            """)
    void exactCounts(String problem, String output, String count) {
        Answer answer = read(problem, output);
        assertThat(answer.trusted()).hasToString(count);
        assertThat(answer.note()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            mc      # c s exact double prec-sci 1.048577e+06            # 1048577          # 1048576
            mc      # c s exact double int 9007199254740992             # 9007199254740993 # 9007200254740993
            mc      # c s exact single float 16777216                   # 16777217         # 16787217
            mc      # c s exact double log10 1.342423                   # 22               # 22.001
            mc      # c s exact double log10 400.123                    # 1.3285e400       # 1.34e400
            mc      # c s approx arb int 24                             # 14               # 13
            mc      # c s approx arb int 24                             # 44               # 45
            mc      # c [appmc] Number of solutions is: 3*2**3*1|s mc 24 # 22              # 100
            mc      # c s pac guarantees epsilon: 0.1 delta: 0.05|c s approx arb int 100 # 92 # 90
            mc      # c s heuristic arb int 120                         # 100              # 99
            wmc     # s 0.25                                            # 0.259            # 0.27
            wmc     # Weighted model count: 0.25                        # 0.25             # 0.3
            wmc     # c s exact arb float 1                             # 0.99999999999999999 # 1.01
            wmc     # c s exact single float 0.100000001490116          # 0.1              # 0.1001
            wmc     # c s exact double float 0.1000000000000000055      # 0.1              # 0.100000001
            wmc     # c s exact double float 0                          # 0                # 1e-400
            tiny    # c s exact double float 0                          # 1e-400           # 1e-300
            tiny    # c s exact arb float 0                             # 0                # 1e-400
            signed  # c s exact double neglog10 0.30103                 # -2               # 2
            complex # c s exact double float 1.5e+00 - 3.33333e-01i     # 1.5-1/3i         # 1.5+1/3i
            """)
    void inexactCountsAreHeldToTheirClaims(String problem, String output, String near, String far) {
        Answer answer = read(problem, output);
        assertThat(answer.allows(number(near))).isTrue();
        assertThat(answer.allows(number(far))).isFalse();
        assertThatThrownBy(answer::trusted).isInstanceOf(LimitException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            mc      # s SATISFIABLE|c s type mc|c s log10-estimate 1.34242|s 22                    #
            mc      # s UNSATISFIABLE|c s log10-estimate -inf|s 0                                  #
            signed  # s SATISFIABLE|s 0                                                            #
            signed  # s UNSATISFIABLE|s 0                                                          #
            signed  # c s neglog10-estimate 0.30103|s -2                                           #
            pwmc    # c s type wpmc|s 1                                                            #
            tiny    # s SATISFIABLE|c s log10-estimate -400|c s exact double float 0               #
            complex # c s type amc-complex|c s log10-estimate-imag 0.30103|c s exact arb frac 1+2i #
            mc      # s UNSATISFIABLE|s 4                                                          # UNSATISFIABLE
            mc      # s SATISFIABLE|s 0                                                            # STATUS
            mc      # s UNKNOWN|s 4                                                                # STATUS
            pmc     # c s type mc|s 2                                                              # TYPE
            mc      # c s type wmc|s 2                                                             # TYPE
            pwmc    # c s type pmc|s 2                                                             # TYPE
            mc      # c s log10-estimate 3.09104|s 22                                              # ESTIMATE
            mc      # c s log10-estimate 0|s 0                                                     # ESTIMATE
            mc      # c s log10-estimate inf|s 22                                                  # ESTIMATE
            signed  # c s neglog10-estimate 0.30103|s 2                                            # ESTIMATE
            complex # c s log10-estimate-real 0.30103|c s exact arb frac 1+2i                      # ESTIMATE
            """)
    void theLinesBesideACountAreChecked(String problem, String output, Answer.Slip.Kind slip) {
        Answer answer = read(problem, output);
        assertThat(answer.slips().stream().map(Answer.Slip::kind))
                .isEqualTo(Stream.ofNullable(slip).toList());
        assertThat(answer.isEvidence()).isEqualTo(answer.isExact() && slip != Answer.Slip.Kind.ESTIMATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s UNKNOWN", "c s exact double float inf"})
    void givingUpIsNoCrash(String output) {
        assertThatThrownBy(() -> read("mc", output)).isInstanceOf(LimitException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "s SATISFIABLE",
                "s 12|s 13",
                "s UNSATISFIABLE|s 4",
                "s 1x",
                "12|Segmentation fault",
                "c s exact arb int nan",
                "c s exact double float inf",
                "c s exact double log10 1e99"
            })
    void anythingElseIsAnErrorAndNeverZero(String output) {
        assertThatThrownBy(() -> read("pmc", output).trusted()).isInstanceOf(ProgramException.class);
    }
}
