package dev.permsat.core.internal.format;

import dev.permsat.core.VariableNames;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Numbers the variables of an OPB file. If all are written as {@code x7}, they keep those numbers, and {@code x0} comes
 * last. Otherwise all are names, which are numbered in the order of first mention. That is known only at the end of the
 * file, so until then a variable goes by its mention: its place in that order, from 1.
 */
final class OpbVariables {
    private static final Pattern NUMBERED = Pattern.compile("x\\d++");

    /** The variables in their final numbers. */
    record Numbering(int count, int[] byMention, VariableNames names) {
        int literal(int mention) {
            return Integer.signum(mention) * byMention[Math.abs(mention) - 1];
        }
    }

    private final Map<String, Integer> mentions = new HashMap<>();

    /** The line of each variable's first mention, with the name as its text. */
    private final List<Line> mentioned = new ArrayList<>();

    int mention(String name, Line line) {
        return mentions.computeIfAbsent(name, first -> {
            mentioned.add(line.withText(name));
            return mentioned.size();
        });
    }

    /**
     * Numbers the variables.
     *
     * @param least the number of variables that a comment states, among which is any {@code x0}
     * @param highest the highest {@code x7} that a comment states
     * @param most the number of variables above which the file is refused
     */
    Numbering number(int least, int highest, int most) {
        boolean numbered = mentioned.stream()
                .allMatch(name -> NUMBERED.matcher(name.text()).matches());
        int[] numbers = numbered
                ? mentioned.stream().mapToInt(name -> index(name, most)).toArray()
                : IntStream.rangeClosed(1, mentioned.size()).toArray();
        boolean fromZero = IntStream.of(numbers).anyMatch(number -> number == 0);
        int count = Math.max(least, IntStream.of(numbers).reduce(highest, Math::max) + (fromZero ? 1 : 0));
        if (count > most) {
            Line last = mentioned.get(Math.min(most, mentioned.size() - 1));
            throw last.error("with " + Messages.quote(fromZero ? "x0" : last.text()) + " there are more than " + most
                    + " variables");
        }
        Map<Integer, String> names = new HashMap<>();
        for (int at = 0; (fromZero || !numbered) && at < numbers.length; at++) {
            numbers[at] = numbers[at] == 0 ? count : numbers[at];
            names.put(numbers[at], mentioned.get(at).text());
        }
        return new Numbering(count, numbers, new VariableNames(names));
    }

    private static int index(Line name, int most) {
        Line digits = name.withText(name.text().substring(1));
        return digits.text().equals("0") ? 0 : digits.tokens().integer("variable", 1, most);
    }
}
