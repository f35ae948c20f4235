package dev.permsat.counters.internal.circuit;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the NNF file format of the compiler c2d (Darwiche, ECAI 2004), which DSharp uses too.
 *
 * <p>The header {@code nnf NODES EDGES VARIABLES} is followed by one node per line: {@code L literal},
 * {@code A count children...} or {@code O variable count children...}. Nodes are numbered from 0 in order, children
 * come before their parents, and the root is last.
 */
public final class C2dFormat {
    private C2dFormat() {}

    /** Reads a circuit. Its number of variables is the header's, or {@code atLeast} if that is greater. */
    static Nnf read(Lines lines, Supplier<@Nullable Line> data, int atLeast) {
        Line header = requireNonNull(data.get());
        Tokens sizes = header.tokens();
        sizes.accept("nnf");
        int promised = sizes.integer("number of nodes", 0, InputLimits.ITEMS);
        sizes.word("number of edges"); // Ignored, because DSharp often gets it wrong.
        int variables = sizes.integer("number of variables", 0, InputLimits.VARIABLES);
        sizes.expectEnd();

        NnfBuilder builder = new NnfBuilder(Math.max(variables, atLeast));
        IntList nodes = new IntList();
        for (Line line; (line = data.get()) != null; ) {
            Tokens tokens = line.tokens();
            String type = tokens.word("node type");
            nodes.add(
                    switch (type) {
                        case "L" ->
                            builder.add(Nnf.LITERAL, CircuitFiles.literal(line, tokens, variables), nodes.size());
                        case "A" -> builder.add(Nnf.AND, 0, nodes.size(), children(tokens, nodes));
                        case "O" ->
                            builder.add(Nnf.OR, decision(tokens, variables), nodes.size(), children(tokens, nodes));
                        default ->
                            throw line.error("unknown node type " + Messages.quote(type) + "; expected L, A or O");
                    });
            tokens.expectEnd();
        }
        // Fewer nodes than declared mean a truncated file, whose last node is not the root. More nodes are accepted,
        // because some programs write too small a number in the header.
        if (nodes.size() < promised) {
            throw lines.errorAtEnd("the file ends after " + nodes.size() + " of its " + promised + " nodes");
        }
        // DSharp writes the constant true as a circuit without nodes.
        return builder.build(nodes.isEmpty() ? NnfBuilder.TRUE : nodes.pop());
    }

    public static void write(Nnf nnf, Writer out) throws IOException {
        out.write("nnf " + nnf.nodes() + " " + nnf.edges() + " " + nnf.variables + "\n");
        StringBuilder line = new StringBuilder();
        for (int node = 0; node < nnf.nodes(); node++) {
            line.setLength(0);
            int[] children = nnf.children(node);
            switch (nnf.kind[node]) {
                case Nnf.LITERAL -> line.append("L ").append(nnf.label[node]);
                case Nnf.AND -> line.append("A ").append(children.length);
                default -> line.append("O ").append(nnf.label[node]).append(' ').append(children.length);
            }
            for (int child : children) {
                line.append(' ').append(child);
            }
            out.append(line.append('\n'));
        }
        CircuitFiles.writeProjection(nnf, out);
    }

    /**
     * Reads a disjunction's decision variable. DSharp sometimes writes garbage here, and no result depends on the
     * value, so one that is out of range becomes 0.
     */
    private static int decision(Tokens tokens, int variables) {
        int variable = tokens.integer("decision variable", Integer.MIN_VALUE, Integer.MAX_VALUE);
        return variable > 0 && variable <= variables ? variable : 0;
    }

    private static int[] children(Tokens tokens, IntList nodes) {
        IntList children = new IntList();
        for (int count = tokens.integer("number of children", 0, InputLimits.ITEMS); count > 0; count--) {
            children.add(nodes.get(tokens.integer("child", 0, nodes.size() - 1)));
        }
        return children.toArray();
    }
}
