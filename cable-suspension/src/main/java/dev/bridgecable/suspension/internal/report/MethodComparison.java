package dev.bridgecable.suspension.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Point;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.suspension.SpanState;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The finished state by the three methods, side by side. */
public final class MethodComparison {
    private MethodComparison() {}

    /** The spans are listed by their method's name, the catenary's first. */
    public static List<Table> tables(Map<String, List<SpanState>> byMethod) {
        List<SpanState> exact = Objects.requireNonNull(byMethod.get("catenary"));
        TableBuilder<Integer> spans = Tables.indexed("compare_spans", "The three methods: spans", exact.size())
                .count("span", i -> i + 1);
        byMethod.forEach((name, states) -> spans.number(
                name + "_horizontal_force", FORCE, i -> states.get(i).horizontalForce()));
        byMethod.forEach((name, states) -> spans.number(
                name + "_unstressed_length", LENGTH, i -> states.get(i).unstressedLength()));
        TableBuilder<Numbered<Point>> nodes = Tables.of(
                        "compare_nodes", "The three methods: node levels", Numbered.flatten(exact, SpanState::nodes))
                .count("span", Numbered::groupNumber)
                .count("node", Numbered::number)
                .number("x", LENGTH, row -> row.item().x());
        byMethod.forEach((name, states) -> nodes.number(
                name + "_z",
                LENGTH,
                row -> states.get(row.group()).nodes().get(row.index()).z()));
        return List.of(spans.build(), nodes.build());
    }
}
