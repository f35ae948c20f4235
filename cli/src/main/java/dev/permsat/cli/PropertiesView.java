package dev.permsat.cli;

import static java.util.Objects.requireNonNull;

import dev.permsat.encoders.EncodingProperties;
import dev.permsat.encoders.EncodingProperties.Property;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Formats the properties of encodings: as tables and counterexamples for people, and as JSON for scripts. */
final class PropertiesView {
    private static final Map<Property, String> JSON_NAMES = Map.of(
            Property.CORRECT,
            "correct",
            Property.PARSIMONIOUS,
            "parsimonious",
            Property.ARC_CONSISTENT,
            "arcConsistent",
            Property.PROPAGATION_COMPLETE,
            "propagationComplete");

    private final Table properties = new Table(Stream.concat(
                    Stream.of("encoding", ">inputs", ">auxiliaries", ">clauses", ">literals"),
                    Stream.of(Property.values()).map(Property::toString))
            .toArray(String[]::new));
    private final Table growth;
    private final boolean severalSizes;
    private final boolean showsGrowth;
    private final Set<String> counterexamples = new LinkedHashSet<>();

    /** Prepares a table with a row for each encoding and size, and one of the growth over some further sizes. */
    PropertiesView(boolean severalSizes, List<Integer> growthSizes) {
        this.severalSizes = severalSizes;
        this.showsGrowth = !growthSizes.isEmpty();
        growth = new Table(Stream.concat(
                        Stream.of("clauses (auxiliaries)"), growthSizes.stream().map(size -> ">" + size + " inputs"))
                .toArray(String[]::new));
    }

    /**
     * Adds an encoding. If it is incorrect, only that gets a counterexample, because the other properties mean little.
     */
    void add(String name, List<EncodingProperties> rows, List<EncodingProperties> larger) {
        for (EncodingProperties row : rows) {
            properties.add(Stream.concat(
                            Stream.of(
                                    name,
                                    severalSizes ? row.constraint().inputs() : "",
                                    row.auxiliaries(),
                                    row.clauses(),
                                    row.literals()),
                            Stream.of(Property.values()).map(row::word))
                    .toArray());
            row.evidence()
                    .forEach((property, evidence) -> evidence.counterexample()
                            .filter(found -> property == Property.CORRECT || !row.isIncorrect())
                            .ifPresent(found -> counterexamples.add(name + " is not " + property + ": " + found)));
        }
        if (!larger.isEmpty()) {
            growth.add(Stream.concat(
                            Stream.of(name), larger.stream().map(row -> row.clauses() + " (" + row.auxiliaries() + ")"))
                    .toArray());
        }
    }

    static Json json(String name, EncodingProperties row) {
        Json json = new Json()
                .put("encoding", name)
                .put("size", row.constraint().inputs())
                .put("least", row.constraint().least())
                .put("most", row.constraint().most())
                .put("auxiliaries", row.auxiliaries())
                .put("clauses", row.clauses())
                .put("literals", row.literals());
        Json against = new Json();
        row.evidence().forEach((property, evidence) -> {
            String field = requireNonNull(JSON_NAMES.get(property));
            json.put(field, evidence.holds());
            evidence.counterexample()
                    .ifPresent(found -> against.put(
                            field,
                            new Json()
                                    .put("size", found.constraint().inputs())
                                    .put("description", found)
                                    .put("assignments", found.assignments())
                                    .put(
                                            "missed",
                                            found.missed().stream().boxed().findFirst())));
        });
        return json.put("counterexamples", against);
    }

    @Override
    public String toString() {
        return properties
                + (showsGrowth ? "\n\n" + growth : "")
                + (counterexamples.isEmpty() ? "" : "\n\n" + String.join("\n", counterexamples));
    }
}
