package dev.permsat.counters.internal.circuit;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.InputException;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the circuit format of the compiler D4 (Lagniez and Marquis, IJCAI 2017).
 *
 * <p>A line {@code o|a|t|f ID 0} declares a disjunction, a conjunction, true or false. A line
 * {@code FROM TO LITERAL... 0} is an arc, which stands for the conjunction of its literals and its target. There is no
 * header, and the root is node 1.
 *
 * <p>Ganak writes a variant in which the root is the first node declared. Only that variant has a node 0 or arcs into
 * node 1, and this is how it is recognised.
 */
public final class D4Format {
    private record Arc(int target, int[] literals, int line) {}

    /** A node as declared in the file, with the state of the depth-first search that converts it. */
    private static final class Node {
        final char type;
        final int line;
        final List<Arc> arcs = new ArrayList<>();
        int arcsFollowed;
        boolean onPath;
        /** The node's number in the {@link NnfBuilder}, or -1 until all its descendants are converted. */
        int built = -1;

        Node(char type, int line) {
            this.type = type;
            this.line = line;
        }
    }

    private D4Format() {}

    static Nnf read(Lines lines, Supplier<@Nullable Line> data, int variables) {
        Map<Integer, Node> nodes = new LinkedHashMap<>();
        for (Line line; (line = data.get()) != null; ) {
            Tokens tokens = line.tokens();
            if ("oatf".indexOf(line.initial()) >= 0 && tokens.accept(String.valueOf(line.initial()))) {
                int id = tokens.integer("node", 0, Integer.MAX_VALUE);
                tokens.integer("closing 0", 0, 0);
                if (nodes.put(id, new Node(line.initial(), line.number())) != null) {
                    throw line.error("node " + id + " is declared twice");
                }
            } else {
                readArc(line, tokens, nodes, variables);
            }
            tokens.expectEnd();
        }
        boolean fromGanak = nodes.containsKey(0)
                || nodes.values().stream().flatMap(node -> node.arcs.stream()).anyMatch(arc -> arc.target == 1);
        int root = fromGanak ? nodes.keySet().iterator().next() : 1;
        if (!nodes.containsKey(root)) {
            throw lines.errorAtEnd("the root, node 1, is missing");
        }
        Nnf nnf = assemble(lines.name(), nodes, root, new NnfBuilder(variables));
        return fromGanak ? RepeatedLiterals.drop(nnf) : nnf;
    }

    private static void readArc(Line line, Tokens tokens, Map<Integer, Node> nodes, int variables) {
        int id = tokens.integer("node", 0, Integer.MAX_VALUE);
        Node source = nodes.get(id);
        if (source == null || source.type == 't' || source.type == 'f') {
            throw line.error(
                    "an arc leaves node " + id + ", which is " + (source == null ? "not declared" : "a constant"));
        }
        int target = tokens.integer("node", 0, Integer.MAX_VALUE);
        IntList literals = new IntList();
        while (!tokens.accept("0")) {
            literals.add(CircuitFiles.literal(line, tokens, variables));
        }
        source.arcs.add(new Arc(target, literals.toArray(), line.number()));
    }

    /**
     * Converts the nodes that the root reaches, children first. The stack is explicit because circuits can be very
     * deep.
     */
    private static Nnf assemble(String file, Map<Integer, Node> nodes, int root, NnfBuilder builder) {
        IntList path = new IntList();
        path.add(root);
        while (true) {
            int id = path.get(path.size() - 1);
            Node node = requireNonNull(nodes.get(id));
            node.onPath = node.arcsFollowed < node.arcs.size();
            if (node.onPath) {
                Arc arc = node.arcs.get(node.arcsFollowed++);
                Node target = nodes.get(arc.target);
                if (target == null || target.onPath) {
                    throw new InputException(
                            file,
                            arc.line,
                            "the arc to node " + arc.target
                                    + (target == null ? " leads to no declared node" : " closes a cycle"));
                }
                if (target.built < 0) {
                    path.add(arc.target);
                }
                continue;
            }
            if (node.arcs.isEmpty() && (node.type == 'o' || node.type == 'a')) {
                // The format has no header, so this is the only sign that a file was cut short.
                throw new InputException(file, node.line, "node " + id + " has no arcs; the file may be truncated");
            }
            int[] children = node.arcs.stream()
                    .mapToInt(arc -> follow(arc, requireNonNull(nodes.get(arc.target)).built, id, builder))
                    .toArray();
            node.built = builder.add(node.type == 'a' || node.type == 't' ? Nnf.AND : Nnf.OR, 0, id, children);
            if (path.pop() == root) {
                return builder.build(node.built);
            }
        }
    }

    /** Returns a node for an arc: the conjunction of the arc's literals and its converted target. */
    private static int follow(Arc arc, int target, int source, NnfBuilder builder) {
        if (arc.literals.length == 0) {
            return target;
        }
        return builder.add(
                Nnf.AND,
                0,
                source,
                IntStream.concat(Arrays.stream(arc.literals).map(builder::literal), IntStream.of(target))
                        .toArray());
    }

    /** Writes a circuit as D4 does, with the literals of each branch on its arc, where other tools look for them. */
    public static void write(Nnf nnf, Writer out) throws IOException {
        new Output(nnf, out).write();
        CircuitFiles.writeProjection(nnf, out);
    }

    /**
     * The state of writing one circuit. Node 1 is a disjunction with a single arc to the real root, and node 2 is true.
     */
    private static final class Output {
        private static final int TRUE = 2;

        private final Nnf nnf;
        private final Writer out;

        /**
         * For each node of the circuit, the node of the file that stands for it once its literals have moved onto the
         * arc.
         */
        private final int[] id;

        private int next = TRUE + 1;

        Output(Nnf nnf, Writer out) {
            this.nnf = nnf;
            this.out = out;
            this.id = new int[nnf.nodes()];
        }

        void write() throws IOException {
            if (nnf.kind[nnf.root()] == Nnf.OR && nnf.edges() == 0) {
                out.write("o 1 0\nf 2 0\n1 2 0\n");
                return;
            }
            out.write("o 1 0\nt 2 0\n");
            for (int node = 0; node < id.length; node++) {
                int[] children = nnf.children(node);
                if (nnf.kind[node] == Nnf.OR) {
                    id[node] = declare(children.length == 0 ? 'f' : 'o', children);
                } else {
                    int[] inner = Arrays.stream(children)
                            .filter(child -> !isCube(child))
                            .toArray();
                    boolean single = inner.length == 1 && nnf.kind[inner[0]] == Nnf.OR;
                    id[node] = inner.length == 0 ? TRUE : single ? id[inner[0]] : declare('a', inner);
                }
            }
            arc(1, nnf.root());
        }

        /** Returns whether a node is a literal, or a conjunction of literals alone. */
        private boolean isCube(int node) {
            return nnf.kind[node] != Nnf.OR
                    && Arrays.stream(nnf.children(node)).allMatch(child -> nnf.kind[child] == Nnf.LITERAL);
        }

        private int declare(char type, int[] children) throws IOException {
            out.write(type + " " + next + " 0\n");
            for (int child : children) {
                arc(next, child);
            }
            return next++;
        }

        private void arc(int source, int node) throws IOException {
            StringBuilder line = new StringBuilder().append(source).append(' ').append(id[node]);
            appendLiterals(node, line);
            out.append(line.append(" 0\n"));
        }

        private void appendLiterals(int node, StringBuilder line) {
            if (nnf.kind[node] == Nnf.LITERAL) {
                line.append(' ').append(nnf.label[node]);
            } else if (nnf.kind[node] == Nnf.AND) {
                Arrays.stream(nnf.children(node)).filter(this::isCube).forEach(child -> appendLiterals(child, line));
            }
        }
    }
}
