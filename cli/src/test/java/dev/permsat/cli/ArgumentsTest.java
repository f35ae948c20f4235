package dev.permsat.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ArgumentsTest {
    @TempDir
    Path folder;

    private String at(String name, String content) throws IOException {
        return "@" + Files.writeString(folder.resolve(name), content);
    }

    /** Releases left these files to picocli. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a  b\tc\r\nd\n\ne",
                "# don't\n--memory '8G' # was --memory 64M\n  # more\nx",
                "--define-counter \"mine=./count {cnf} # 'all'\" ''",
                "C:\\data\\m.mtx \"tab\\tquote\\\" \\\\ \\101\"",
                "'never closed\nnext",
                "a=b=c @@literal @missing @"
            })
    void readsAsPicocliDoes(String content) throws IOException {
        String file = at("args", content);
        assertThat(Arguments.of("first", file, "last").words())
                .containsExactlyElementsOf(new CommandLine(CommandLine.Model.CommandSpec.create())
                        .setUnmatchedArgumentsAllowed(true)
                        .parseArgs("first", file, "last")
                        .expandedArgs());
    }

    static Stream<List<String>> typed() {
        return Stream.of(
                List.of("run#1.mtx #2", "run#1.mtx"),
                List.of("it's.mtx 5\".mtx", "it's.mtx", "5\".mtx"),
                List.of("--memory='8G' --define-counter=mine=\"a b\"", "--memory=8G", "--define-counter=mine=a b"),
                List.of("--output=#1 '#2'", "--output=#1", "#2"),
                List.of("\ufeff--json Erd\u0151s.mtx", "--json", "Erd\u0151s.mtx"));
    }

    @ParameterizedTest
    @MethodSource("typed")
    void aWordIsNotCutInTheMiddle(List<String> contentAndWords) throws IOException {
        assertThat(Arguments.of(at("args", contentAndWords.get(0))).words())
                .containsExactlyElementsOf(contentAndWords.subList(1, contentAndWords.size()));
    }

    @Test
    void filesNestEvenInACycleAndMayBeInUtf16() throws IOException {
        Files.writeString(folder.resolve("inner"), "b '@" + folder.resolve("outer") + "' c", UTF_16);
        assertThat(Arguments.of(at("outer", "a '@" + folder.resolve("inner") + "' d"))
                        .words())
                .containsExactly("a", "b", "c", "d");
    }

    @Test
    void aFolderIsNoFileOfArguments() {
        PermsatTest.Ran ran = PermsatTest.run("", "perm", "@" + folder);
        assertThat(ran.exit()).isEqualTo(2);
        assertThat(ran.err()).hasLineCount(1).contains(folder.toString()).containsPattern("folder|directory");
    }
}
