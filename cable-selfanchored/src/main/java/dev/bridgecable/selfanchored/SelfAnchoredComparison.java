package dev.bridgecable.selfanchored;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The simplified method beside the catenary one, as in Wang et al. (2010), figures 9 and 10. */
final class SelfAnchoredComparison {
    private record Node(int span, int hanger, Point exact, Point simplified) {
        double dy() {
            return simplified.y() - exact.y();
        }

        double dz() {
            return simplified.z() - exact.z();
        }
    }

    private SelfAnchoredComparison() {}

    static List<Table> tables(Supplier<List<SpanState>> byCatenaries, Supplier<List<SpanState>> byParabolas) {
        List<SpanState> exact = spans("catenary", byCatenaries);
        List<SpanState> simplified = spans("simplified", byParabolas);
        List<List<Node>> nodes = IntStream.range(0, exact.size())
                .mapToObj(span -> IntStream.range(0, exact.get(span).nodes().size())
                        .mapToObj(i -> new Node(
                                span,
                                i,
                                exact.get(span).nodes().get(i),
                                simplified.get(span).nodes().get(i)))
                        .toList())
                .toList();
        Table spans = Tables.indexed(
                        "compare_spans", "The two methods; differences are simplified less catenary", exact.size())
                .count("span", i -> i + 1)
                .number("catenary_horizontal_force", FORCE, i -> exact.get(i).horizontalForce())
                .number(
                        "simplified_horizontal_force",
                        FORCE,
                        i -> simplified.get(i).horizontalForce())
                .optional("largest_dy", LENGTH, i -> largest(nodes.get(i), Node::dy))
                .optional("largest_dz", LENGTH, i -> largest(nodes.get(i), Node::dz))
                .build();
        Table coordinates = Tables.of(
                        "compare_nodes",
                        "Cable nodes by the two methods",
                        nodes.stream().flatMap(List::stream).toList())
                .count("span", node -> node.span() + 1)
                .count("node", node -> node.hanger() + 1)
                .number("x", LENGTH, node -> node.exact().x())
                .number("catenary_y", LENGTH, node -> node.exact().y())
                .number("simplified_y", LENGTH, node -> node.simplified().y())
                .number("dy", LENGTH, Node::dy)
                .number("catenary_z", LENGTH, node -> node.exact().z())
                .number("simplified_z", LENGTH, node -> node.simplified().z())
                .number("dz", LENGTH, Node::dz)
                .build();
        return List.of(spans, coordinates);
    }

    private static List<SpanState> spans(String method, Supplier<List<SpanState>> solve) {
        return Diagnostic.within(new Place("the " + method + " method", ""), solve);
    }

    private static OptionalDouble largest(List<Node> nodes, ToDoubleFunction<Node> difference) {
        return nodes.stream().mapToDouble(difference).reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    }
}
