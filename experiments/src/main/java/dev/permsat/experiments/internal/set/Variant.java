package dev.permsat.experiments.internal.set;

import dev.permsat.encoders.internal.CnfReduction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * The choices that tell the formulas of one input apart, and how they appear in parameters, commands and file names.
 *
 * @param pattern whether a matrix's values were dropped in reading it
 * @param shuffle the seed by which the formula is shuffled
 */
public record Variant(CnfReduction reduction, boolean pattern, OptionalLong shuffle) {
    /** The names of the {@link #parameters}. */
    static final List<String> NAMES =
            List.of("encoding", "pattern", "raw", "matching-size", "project-rows", "shuffled", "shuffle-seed");

    String encoding() {
        return reduction.encodings().name();
    }

    /** Returns a parameter for each choice that is not the usual one. */
    Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>(Map.of("encoding", encoding()));
        if (pattern) {
            parameters.put("pattern", "true");
        }
        if (reduction.raw()) {
            parameters.put("raw", "true");
        }
        reduction.edges().ifPresent(size -> parameters.put("matching-size", Integer.toString(size)));
        reduction.projection().ifPresent(rows -> parameters.put("project-rows", Integer.toString(rows)));
        shuffle.ifPresent(seed -> {
            parameters.put("shuffled", "true");
            parameters.put("shuffle-seed", Long.toString(seed));
        });
        return parameters;
    }

    /** Returns the flags of {@code encode}, apart from those for reading. */
    List<String> flags() {
        List<String> flags = new ArrayList<>(List.of("--encoding", encoding()));
        if (reduction.raw()) {
            flags.add("--raw");
        }
        reduction.edges().ifPresent(size -> flags.addAll(List.of("--matching-size", Integer.toString(size))));
        reduction.projection().ifPresent(rows -> flags.addAll(List.of("--project-rows", Integer.toString(rows))));
        shuffle.ifPresent(seed -> flags.addAll(List.of("--shuffle", "--seed", Long.toString(seed))));
        return flags;
    }

    /** Returns what follows the input's name in that of a file. Scripts rely on this short form. */
    String ending() {
        return "." + encoding()
                + (reduction.projection().isPresent()
                        ? ".rows" + reduction.projection().getAsInt()
                        : "");
    }

    /** Returns the ending with all the choices in it. */
    String longEnding() {
        return ending()
                + (pattern ? ".pattern" : "")
                + (reduction.raw() ? ".raw" : "")
                + (reduction.edges().isPresent() ? ".edges" + reduction.edges().getAsInt() : "")
                + (shuffle.isPresent() ? ".shuffle" + shuffle.getAsLong() : "");
    }
}
