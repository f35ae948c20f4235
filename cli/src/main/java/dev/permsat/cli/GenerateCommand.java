package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.family.Family;
import dev.permsat.core.family.PaperSuite;
import dev.permsat.core.family.ProblemFamily;
import dev.permsat.core.family.Shape;
import dev.permsat.core.internal.Backstop;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.Sink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code generate}: writes a benchmark matrix or problem, or the whole suite of the RysersADD paper. */
@Command(
        name = "generate",
        description = "Write a benchmark matrix in Matrix Market format, or a cardinality problem.",
        footer = {
            "  permsat generate similar --size 60 --density 0.8 --flips 1.2 --seed 7",
            "  permsat generate paper -o suite"
        })
final class GenerateCommand extends Subcommand {
    private static final String PAPER = "paper";

    /** The share of the usual effort, under a second, after which rejected draws are remarked on. */
    private static final double QUIET_SHARE = 0.05;

    @Parameters(
            paramLabel = "FAMILY",
            description =
                    "dense, similar, sparse, random, ones, derangement, menage, band, grid, aztec, hexagon, hypercube, fullerene, pigeonhole or mutilated; queens, latin or langford, as cardinality problems; or paper, for the 2,125 matrices of the RysersADD paper.")
    private String familyName;

    @Option(
            names = "--size",
            paramLabel = "N",
            description = "The order; a grid's or a hexagon's side, a hypercube's dimension, the number of holes.")
    private @Nullable Integer size;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--flips", paramLabel = "C", description = "Flip C x N entries. Default: 1, for sparse 4.3.")
    private @Nullable BigDecimal flips;

    @Option(
            names = "--density",
            paramLabel = "RHO",
            description = "The share of ones. Default: 0.8 for similar, 0.5 for random.")
    private @Nullable BigDecimal density;

    @Option(names = "--bandwidth", paramLabel = "K", description = "For band: diagonals on each side. Default: 1.")
    private @Nullable Integer bandwidth;

    @Option(
            names = "--spiral",
            split = "[, ]+",
            splitSynopsisLabel = ",",
            paramLabel = "FACE",
            description = "For fullerene: the 12 pentagons of its face spiral.")
    private List<Integer> spiral = new ArrayList<>();

    @Written
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output. For paper, a folder.")
    private String output = STANDARD_STREAM;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = LimitOptions.Seconds.class,
            description = "Time limit. Without it, the search for a draw with a perfect matching has a fixed effort.")
    private @Nullable Duration timeout;

    @Override
    Exit run() {
        return Backstop.within(
                timeout == null ? Budget.standard() : Budget.standard().withTimeout(timeout), budget -> {
                    try {
                        write(budget);
                        return Exit.OK;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    private void write(Budget budget) throws IOException {
        Messages.require(
                "family",
                familyName,
                Stream.of(
                                Family.ALL.stream().map(Family::name),
                                Stream.of(ProblemFamily.values()).map(ProblemFamily::toString),
                                Stream.of(PAPER))
                        .flatMap(names -> names)
                        .toList());
        Optional<ProblemFamily> problems = Stream.of(ProblemFamily.values())
                .filter(family -> family.toString().equals(familyName))
                .findFirst();
        if (familyName.equals(PAPER)) {
            writeSuite(budget);
        } else if (size == null) {
            throw new IllegalArgumentException("the family '" + familyName + "' needs a --size");
        } else if (problems.isPresent()) {
            if (isShaped()) {
                throw new IllegalArgumentException("the family '" + familyName + "' takes only a --size");
            }
            int chosen = size;
            sink().write(output, out -> problems.get().write(chosen, out));
        } else {
            Shape shape = new Shape(
                    size,
                    seed,
                    Optional.ofNullable(flips),
                    Optional.ofNullable(density),
                    bandwidth == null ? OptionalInt.empty() : OptionalInt.of(bandwidth),
                    spiral);
            sink().write(output, out -> Family.named(familyName).write(shape, out, remarking(budget)));
        }
    }

    /** Returns a budget that says once why a matrix is slow to come. */
    private Budget remarking(Budget budget) {
        AtomicBoolean said = new AtomicBoolean();
        return budget.withProgress(share -> {
            if (share > QUIET_SHARE && !said.getAndSet(true)) {
                remark(
                        "still drawing, since few draws have a perfect matching; more --flips would fill the empty lines");
            }
        });
    }

    private boolean isShaped() {
        return Stream.of(flips, density, bandwidth).anyMatch(Objects::nonNull) || !spiral.isEmpty();
    }

    private void writeSuite(Budget budget) throws IOException {
        if (size != null || isShaped() || output.equals(STANDARD_STREAM)) {
            throw new IllegalArgumentException("'generate paper' takes a folder, -o DIR, and perhaps a --seed");
        }
        for (PaperSuite.Member member : PaperSuite.members(seed)) {
            Path file = Path.of(output, member.file());
            Sink.createFolder(file.resolveSibling(""));
            sink().write(file.toString(), out -> member.family().write(member.shape(), out, budget));
        }
    }
}
