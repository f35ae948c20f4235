package dev.permsat.cli;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Cardinality;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.encoders.Encoding;
import dev.permsat.encoders.EncodingProperties;
import dev.permsat.encoders.EncodingProperties.Property;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code encodings}: lists the encodings with their sizes and properties, and gives counterexamples. */
@Command(
        name = "encodings",
        description = "List the encodings, with their sizes and properties. Exits with 1 if one is incorrect.",
        footer = {
            "  permsat encodings --size 12",
            "  permsat encodings --bound 3 --size 8,16,32 --encoding mine --define-encoding 'mine=./amk.py {n} {k}'"
        })
final class EncodingsCommand extends Subcommand {
    private static final int USUAL_SIZE = 8;
    private static final int GREATEST_BOUND = 1_000_000;

    /** Without --size, the growth is shown at these multiples of the usual size, where correctness is tested too. */
    private static final List<Integer> GROWTH = List.of(1, 2, 4, 8);

    private static final Map<String, BiFunction<Integer, Integer, Cardinality>> CONSTRAINTS =
            Map.of("at-most", Cardinality::atMost, "at-least", Cardinality::atLeast, "exactly", Cardinality::exactly);

    @Option(
            names = "--size",
            split = ",",
            paramLabel = "N",
            converter = LimitOptions.Positive.class,
            description = "The number of inputs, or several. Default: 8, and a table of growth.")
    private List<Integer> sizes = new ArrayList<>();

    @Option(
            names = "--bound",
            paramLabel = "K",
            converter = LimitOptions.Positive.class,
            description = "Describe At-Most-K instead of Exactly-One.")
    private @Nullable Integer bound;

    @Option(names = "--constraint", paramLabel = "NAME", description = "at-most, at-least or exactly.")
    private @Nullable String constraint;

    @Option(names = "--encoding", split = ",", paramLabel = "NAME", description = "Default: all that take the bound.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--raw", description = "Describe LogicNG's clauses unrepaired.")
    private boolean raw;

    @Option(names = "--json", description = "Print one line of JSON for each encoding and size.")
    private boolean json;

    @Mixin
    private DefineEncodingOption defined;

    @Mixin
    private LimitOptions limits;

    @Override
    Exit run() throws IOException {
        int k = bound == null ? 1 : bound;
        if (k > GREATEST_BOUND) {
            throw new IllegalArgumentException("--bound must be at most " + GREATEST_BOUND);
        }
        if (sizes.stream().anyMatch(size -> size <= k)) {
            throw new IllegalArgumentException(
                    "--size must be at least " + (k + 1) + "; fewer inputs give the same clauses in every encoding");
        }
        String relation = Messages.require(
                "constraint",
                Objects.requireNonNullElse(constraint, bound == null ? "exactly" : "at-most"),
                new TreeSet<>(CONSTRAINTS.keySet()));
        IntFunction<Cardinality> family =
                inputs -> requireNonNull(CONSTRAINTS.get(relation)).apply(inputs, k);
        List<Encoding> known = defined.extend(catalog()).encodings();
        List<Encoding> chosen = names.isEmpty() || names.contains("all")
                ? known
                : names.stream()
                        .map(name -> Messages.find("encoding", name, known, Encoding::name))
                        .toList();
        int usual = Math.max(USUAL_SIZE, 2 * k);
        List<Integer> rows = sizes.isEmpty() ? List.of(usual) : sizes;
        List<Integer> growth =
                sizes.isEmpty() ? GROWTH.stream().map(factor -> factor * usual).toList() : List.of();
        PropertiesView view = new PropertiesView(rows.size() > 1, growth);
        Exit exit = Exit.OK;
        for (Encoding encoding : chosen) {
            try {
                List<EncodingProperties> larger = survey(encoding, family, growth, Set.of(Property.CORRECT));
                List<EncodingProperties> found = survey(encoding, family, rows, EnumSet.allOf(Property.class)).stream()
                        .map(row -> row.withCounterexamplesOf(larger))
                        .toList();
                if (found.isEmpty() && !chosen.equals(known)) {
                    throw new IllegalArgumentException(
                            "the encoding '" + encoding.name() + "' has no " + family.apply(rows.get(0)));
                }
                view.add(encoding.name(), found, larger);
                found.stream().filter(row -> json).forEach(row -> println(PropertiesView.json(encoding.name(), row)));
                exit = exit.worse(found.stream().anyMatch(EncodingProperties::isIncorrect) ? Exit.DISAGREE : Exit.OK);
            } catch (ProgramException failure) {
                exit = exit.worse(Failures.report(failure, "", terminal()));
            }
        }
        if (!json) {
            println(view);
        }
        return exit;
    }

    private List<EncodingProperties> survey(
            Encoding encoding, IntFunction<Cardinality> family, List<Integer> inputs, Set<Property> wanted) {
        return inputs.stream()
                .flatMap(size -> limits
                        .within(
                                terminal(),
                                budget -> EncodingProperties.of(encoding, family, size, raw, wanted, budget))
                        .stream())
                .toList();
    }
}
