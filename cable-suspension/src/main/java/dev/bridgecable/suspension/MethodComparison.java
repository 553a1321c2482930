package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The finished state by the three methods, side by side. */
final class MethodComparison {
    private MethodComparison() {}

    static List<Table> tables(CableLayout layout) {
        RequestChecks.requirePlane(layout, "the comparison of the methods", "compare", "Leave it out.");

        // With no hangers the nodal line is one straight bar, which cannot meet a control below its chord.
        boolean oneBar = layout.target() != null
                && layout.spans().get(layout.controlled()).hangers().count() == 0;
        Map<String, List<SpanState>> byMethod = new LinkedHashMap<>();
        for (SuspensionMethod method : SuspensionMethod.values()) {
            if (method != SuspensionMethod.NODAL_LINE || !oneBar) {
                String name = method.name().toLowerCase(Locale.ROOT);
                Design design = Diagnostic.within(new Place(name.replace('_', ' '), ""), () -> method.design(layout));
                byMethod.put(
                        name,
                        design.spans().stream()
                                .map(span -> SpanReading.of(design.equilibrium(), span, false))
                                .toList());
            }
        }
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
