package dev.permsat.cli;

import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.format.Source;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A command line in which each {@code @FILE} is replaced by that file's words. This is picocli's syntax, but a comment or
 * a quotation cannot begin inside a word, so that a file may be called {@code run#1.mtx}. The start scripts use this class
 * too, and so see the same flags as the program.
 */
final class Arguments {
    /** A quotation begins a word, or follows the = of an option. It ends with its line at the latest. */
    private static final Pattern PIECE =
            Pattern.compile("(?<![^\\s=])(?<quoted>([\"'])(?:\\\\.|(?!\\2).)*+\\2?)|[^\\s=]++|=", Pattern.DOTALL);

    private final List<String> words = new ArrayList<>();
    private final Set<Path> files = new HashSet<>();
    private final Predicate<Path> opens;

    private Arguments(String[] given, Predicate<Path> opens) {
        this.opens = opens;
        for (String word : given) {
            add(word);
        }
    }

    /** Expands a command line. A word that names no readable file stays as it is, and {@code @@} stands for {@code @}. */
    static Arguments of(String... given) {
        return new Arguments(given, Files::isReadable);
    }

    /** Prints a word to a line, for the start scripts. It leaves a pipe alone, which the program could not read again. */
    public static void main(String[] given) {
        System.out.println(String.join("\n", new Arguments(given, Files::isRegularFile).words));
    }

    String[] words() {
        return words.toArray(String[]::new);
    }

    /** Returns the files that were read. */
    Set<Path> files() {
        return files;
    }

    private void add(String word) {
        if (word.startsWith("@@")) {
            words.add(word.substring(1));
        } else if (!word.startsWith("@") || word.length() == 1 || !opens.test(Path.of(word.substring(1)))) {
            words.add(word);
        } else if (files.add(Path.of(word.substring(1)).toAbsolutePath())) {
            try (Stream<String> lines =
                    Source.of(Path.of(word.substring(1)), ReadOptions.STRICT).texts(false)) {
                for (String line : lines.toList()) {
                    for (String inner : split(line)) {
                        add(inner);
                    }
                }
            }
        }
    }

    /** Returns the words of a line. */
    static List<String> split(String line) {
        List<String> found = new ArrayList<>();
        int previousEnd = -1;
        for (Matcher piece = PIECE.matcher(line); piece.find(); previousEnd = piece.end()) {
            boolean continues = piece.start() == previousEnd;
            if (!continues && piece.group().startsWith("#")) {
                break;
            }
            String text = piece.group("quoted") == null ? piece.group() : unquoted(piece.group());
            found.add(continues ? found.remove(found.size() - 1) + text : text);
        }
        return found;
    }

    private static String unquoted(String quotation) {
        try {
            StreamTokenizer tokenizer = new StreamTokenizer(new StringReader(quotation));
            tokenizer.nextToken();
            return tokenizer.sval;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
