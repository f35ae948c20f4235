package dev.permsat.core.internal.family;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Matrix;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.format.MatrixMarketWriter;
import dev.permsat.core.internal.text.Sink;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A family of matrices.
 *
 * @param name by which the command line knows it
 * @param flags those that it reads, beside the size
 * @param maker builds a member
 */
public record Family(String name, Set<String> flags, Function<Shape, Matrix> maker) {
    private static final Pattern FLAG = Pattern.compile("--\\w+");

    public static final List<Family> ALL = List.of(
            new Family("dense", Set.of("--seed", "--flips"), shape -> FlippedRows.draw(shape, BigDecimal.ONE, "1")),
            new Family(
                    "similar",
                    Set.of("--seed", "--flips", "--density"),
                    shape -> FlippedRows.draw(shape, shape.density().orElse(new BigDecimal("0.8")), "1")),
            new Family("sparse", Set.of("--seed", "--flips"), shape -> FlippedRows.draw(shape, BigDecimal.ZERO, "4.3")),
            new Family("random", Set.of("--seed", "--density"), Classics::random),
            new Family("ones", Set.of(), shape -> Classics.where(shape.size(), (i, j) -> true)),
            new Family("derangement", Set.of(), shape -> Classics.where(shape.size(), (i, j) -> i != j)),
            new Family(
                    "menage",
                    Set.of(),
                    shape -> Classics.where(shape.size(), (i, j) -> i != j && j != (i + 1) % shape.size())),
            new Family(
                    "band",
                    Set.of("--bandwidth"),
                    shape -> Classics.band(shape.size(), shape.bandwidth().orElse(1))),
            new Family("grid", Set.of(), shape -> Classics.grid(shape.size())),
            new Family("aztec", Set.of(), shape -> Tilings.aztec(shape.size())),
            new Family("hexagon", Set.of(), shape -> Tilings.hexagon(shape.size())),
            new Family("hypercube", Set.of(), shape -> Classics.hypercube(shape.size())),
            new Family("fullerene", Set.of("--spiral"), shape -> Fullerene.of(shape.size(), shape.spiral())));

    public static Family named(String name) {
        return Names.find("family", name, ALL, Family::name);
    }

    /** Builds a member. A parameter that this family would ignore is refused. */
    public Matrix make(Shape shape) {
        FLAG.matcher(shape.flags(false))
                .results()
                .map(flag -> flag.group())
                .filter(flag -> !flag.equals("--size") && !flags.contains(flag))
                .forEach(flag -> {
                    throw new IllegalArgumentException("the family '" + name + "' has no " + flag);
                });
        return maker.apply(shape);
    }

    /** Writes a member in Matrix Market format. */
    public void write(Shape shape, String file, Sink sink) throws IOException {
        Matrix matrix = make(shape);
        sink.write(file, out -> MatrixMarketWriter.write(matrix, command(shape), out));
    }

    /** Writes the matrices of the RysersADD paper into a folder. */
    public static void writePaperSuite(long seed, String folder, Sink sink) throws IOException {
        for (PaperSuite.Member member : PaperSuite.members(seed)) {
            Path file = Path.of(folder, member.file());
            Sink.createFolder(requireNonNull(file.getParent()));
            member.family().write(member.shape(), file.toString(), sink);
        }
    }

    /** Returns the command that makes a member, which serves as its file's comment. */
    public String command(Shape shape) {
        return "permsat generate " + name + shape.flags(flags.contains("--seed"));
    }
}
