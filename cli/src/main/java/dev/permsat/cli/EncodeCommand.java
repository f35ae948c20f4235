package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.encoders.Encodings;
import dev.permsat.encoders.MatchingFormula;
import dev.permsat.reconciler.internal.encoding.EncodingPair;
import dev.permsat.reconciler.internal.encoding.Manifest;
import dev.permsat.rysersadd.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "encode",
        description = "Write a DIMACS formula whose model count is the permanent.",
        footer = {
            "  permsat encode examples/c20.mtx --encoding ladder -o c20.cnf",
            "  permsat encode examples/*.mtx --encoding all --with-count -o set"
        })
final class EncodeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "MATRIX", description = "A matrix; - is standard input.")
    private List<String> files;

    @Option(
            names = "--encoding",
            split = ",",
            paramLabel = "NAME",
            description = "One that 'permsat encodings' lists, several, or all. Default: pairwise.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--row-encoding", paramLabel = "NAME", description = "Another encoding for the rows.")
    private @Nullable String rowEncoding;

    @Option(names = "--column-encoding", paramLabel = "NAME", description = "Another encoding for the columns.")
    private @Nullable String columnEncoding;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output. For several formulas a folder, which gets a manifest too.")
    private String output = STANDARD_STREAM;

    @Option(names = "--raw", description = "Leave LogicNG's clauses unrepaired, and project on the entries.")
    private boolean raw;

    @Option(names = "--with-count", description = "Compute the permanent, and state it in a comment for check to test.")
    private boolean withCount;

    @Option(
            names = "--shuffle",
            preprocessor = SeedMayFollow.class,
            description = "Shuffle the variables, clauses and literals, by --seed or by a number that follows.")
    private boolean shuffle;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Mixin
    private InputOptions input;

    @Mixin
    private LimitOptions limits;

    /** Reads {@code --shuffle 7} as {@code --shuffle --seed 7}. */
    static final class SeedMayFollow implements CommandLine.IParameterPreprocessor {
        @Override
        public boolean preprocess(
                java.util.Stack<String> rest,
                CommandSpec command,
                CommandLine.Model.ArgSpec option,
                Map<String, Object> info) {
            if (!rest.isEmpty() && rest.peek().matches("-?\\d+")) {
                rest.push("--seed");
            }
            option.setValue(true);
            return true;
        }
    }

    @Override
    Exit run() throws IOException {
        List<EncodingPair> encodings = encodings();
        boolean intoFolder =
                files.size() > 1 || encodings.size() > 1 || output.endsWith("/") || Files.isDirectory(Path.of(output));
        if (intoFolder && output.equals(STANDARD_STREAM)) {
            throw new IllegalArgumentException("several formulas need a folder: -o DIR");
        }
        Manifest manifest = new Manifest();
        if (intoFolder) {
            createFolder(Path.of(output));
        }
        Exit exit = forEach(
                files,
                file -> limits.within(terminal(), budget -> {
                    Matrix matrix = readMatrix(file, input);
                    Optional<Rational> count =
                            withCount ? Optional.of(Engine.auto().permanent(matrix, budget)) : Optional.empty();
                    for (EncodingPair pair : encodings) {
                        MatchingFormula formula = raw
                                ? MatchingFormula.unrepaired(matrix, pair.rows(), pair.columns(), budget)
                                : MatchingFormula.of(matrix, pair.rows(), pair.columns(), budget);
                        budget.check();
                        save(
                                formula,
                                count,
                                intoFolder
                                        ? Path.of(output, manifest.add(file, matrix, pair, formula, count))
                                                .toString()
                                        : output,
                                budget);
                    }
                    return Exit.OK;
                }));
        if (intoFolder) {
            write(Path.of(output, Manifest.FILE).toString(), manifest::writeTo);
        }
        return exit;
    }

    private List<EncodingPair> encodings() {
        return (names.isEmpty() ? Stream.of("pairwise") : names.stream())
                .flatMap(name -> name.equals("all")
                        ? Encodings.all().stream().map(EncodingPair::of)
                        : Stream.of(EncodingPair.parse(name)))
                .map(pair -> Objects.requireNonNullElse(rowEncoding, pair.rows().name()) + "+"
                        + Objects.requireNonNullElse(
                                columnEncoding, pair.columns().name()))
                .distinct()
                .map(EncodingPair::parse)
                .toList();
    }

    private void save(MatchingFormula formula, Optional<Rational> count, String target, Budget budget)
            throws IOException {
        requireDistinct(target, files.toArray(new String[0]));
        write(target, out -> {
            if (count.isPresent()) {
                new DimacsWriter(out).claim(count.get());
            }
            if (shuffle) {
                formula.writeShuffledDimacs(out, seed, budget);
            } else {
                formula.writeDimacs(out);
            }
        });
    }
}
