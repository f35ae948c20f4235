package dev.permsat.rysersadd.internal.add;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.internal.base.Messages;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The settings that choose how RysersADD is planned. With none, it searches for a plan. Naming a clustering or an order
 * selects the plan of the RysersADD paper, with that part replaced.
 *
 * @param settings values by the name of their flag; each must be among the {@link #CHOICES}
 */
public record AddOptions(Map<String, String> settings) {
    public static final String PLAN = "plan";
    public static final String CLUSTERING = "clustering";
    public static final String CLUSTER_ORDER = "cluster-order";
    public static final String DIAGRAM_ORDER = "diagram-order";

    static final String REVERSE = "reverse-";

    private static final List<String> ORDERS = Stream.of("", REVERSE)
            .flatMap(prefix -> Arrays.stream(VertexOrder.values()).map(order -> prefix + order.label))
            .toList();

    /** The values that each setting may take. */
    public static final Map<String, List<String>> CHOICES = Map.of(
            PLAN,
            List.of("auto", "paper"),
            CLUSTERING,
            List.of("monolithic", "bucket-list", "bucket-tree", "bouquet-list", "bouquet-tree"),
            CLUSTER_ORDER,
            ORDERS,
            DIAGRAM_ORDER,
            ORDERS);

    public static final AddOptions AUTO = new AddOptions(Map.of());

    public AddOptions {
        settings = Map.copyOf(settings);
        settings.forEach((name, value) -> Messages.require(
                name,
                value,
                requireNonNull(CHOICES.get(Messages.require("setting", name, new TreeSet<>(CHOICES.keySet()))))));
        if ("auto".equals(settings.get(PLAN)) && settings.size() > 1) {
            throw new IllegalArgumentException("plan 'auto' chooses the clustering and the orders itself");
        }
    }

    boolean isAuto() {
        return settings.isEmpty() || "auto".equals(settings.get(PLAN));
    }
}
