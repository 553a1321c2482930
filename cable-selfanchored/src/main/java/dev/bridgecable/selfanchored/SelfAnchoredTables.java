package dev.bridgecable.selfanchored;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.structure.CheckedState;
import dev.bridgecable.internal.table.TableBuilder;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A result as tables. */
final class SelfAnchoredTables {
    /** A part of a span; both count from 0. */
    private record Part(int span, int index) {}

    private SelfAnchoredTables() {}

    static List<Table> all(SelfAnchoredResult result) {
        SelfAnchoredState state = result.finished();
        List<SpatialSpan> spans = state.spans();
        List<Table> tables = new ArrayList<>(summaries(state));
        tables.add(Tables.closure(Map.of("finished", state.closure())));
        tables.addAll(CheckedState.tables(result.zeroDisplacement()));
        tables.add(supports(result.bridge()));
        tables.add(hangers(spans));
        tables.add(segments(spans));
        tables.add(girderNodes(state.girder().nodes()));
        tables.add(girderSegments(state.girder()));
        result.history().ifPresent(history -> {
            tables.add(Tables.history("coupling", "Horizontal force in each pass", history, FORCE));
            tables.add(iterations(spans));
        });
        return List.copyOf(tables);
    }

    static List<Table> summaries(SelfAnchoredState state) {
        List<SpatialSpan> spans = state.spans();
        TableBuilder<Integer> shape = Tables.indexed("spans", "Finished cable, one of the two", spans.size())
                .count("span", i -> i + 1);
        TableBuilder<Integer> forces = Tables.indexed("span_forces", "Cable forces at the supports", spans.size())
                .count("span", i -> i + 1);
        return List.of(
                shapeColumns(shape, spans::get).build(),
                forceColumns(forces, spans::get).build(),
                girder(state.girder()),
                bearings(state.girder().bearings()),
                towers(state.towers()));
    }

    static Table span(SpatialSpan span) {
        return forceColumns(shapeColumns(Tables.of("span", "Span", List.of(span)), row -> row), row -> row)
                .build();
    }

    static Table hanger(SpatialHanger hanger) {
        return hangerColumns(Tables.of("hanger", "Hanger", List.of(hanger)), row -> row)
                .build();
    }

    static Table segment(SpatialSegment segment) {
        return segmentColumns(Tables.of("segment", "Segment", List.of(segment)), row -> row)
                .build();
    }

    static Table girder(GirderState girder) {
        return Tables.of("girder", "Girder", List.of(girder))
                .number("unstressed_length", LENGTH, GirderState::unstressedLength)
                .number("max_compression", FORCE, row -> largest(row.segments(), GirderState.Segment::compression))
                .number("min_moment", MOMENT, row -> -largest(row.nodes(), node -> -node.moment()))
                .number("max_moment", MOMENT, row -> largest(row.segments(), GirderState.Segment::maxMoment))
                .build();
    }

    static Table bearings(List<GirderState.Bearing> bearings) {
        return Tables.of("bearings", "Bearings, upward on the girder", bearings)
                .text("name", GirderState.Bearing::name)
                .number("reaction", FORCE, GirderState.Bearing::reaction)
                .build();
    }

    static Table towers(List<TowerState> towers) {
        return Tables.of("towers", "Towers", towers)
                .text("name", TowerState::name)
                .number("top_compression", FORCE, TowerState::topCompression)
                .number("base_compression", FORCE, TowerState::baseCompression)
                .number("unstressed_height", LENGTH, TowerState::unstressedHeight)
                .build();
    }

    static Table girderNodes(List<GirderState.Node> nodes) {
        return Tables.of("girder_nodes", "Girder nodes, with sagging moments positive", nodes)
                .detail()
                .number("x", LENGTH, GirderState.Node::x)
                .number("z", LENGTH, GirderState.Node::z)
                .number("moment", MOMENT, GirderState.Node::moment)
                .build();
    }

    static Table girderSegment(GirderState.Segment segment) {
        return girderSegmentColumns(Tables.of("girder_segment", "Girder segment", List.of(segment)), row -> row)
                .build();
    }

    private static Table girderSegments(GirderState girder) {
        TableBuilder<Integer> table = Tables.indexed(
                        "girder_segments", "Girder segments", girder.segments().size())
                .detail()
                .number("x_start", LENGTH, i -> girder.nodes().get(i).x())
                .number("x_end", LENGTH, i -> girder.nodes().get(i + 1).x());
        return girderSegmentColumns(table, girder.segments()::get).build();
    }

    private static Table supports(SelfAnchoredBridge bridge) {
        return Tables.of("supports", "Supports, as given", bridge.supports())
                .detail()
                .text("name", SelfAnchoredSupport::name)
                .number("x", LENGTH, support -> support.point().x())
                .number("y", LENGTH, support -> support.point().y())
                .number("z", LENGTH, support -> support.point().z())
                .optional("base_z", LENGTH, SelfAnchoredSupport::baseZ)
                .build();
    }

    private static Table hangers(List<SpatialSpan> spans) {
        Function<Part, Point> node = part -> spans.get(part.span()).nodes().get(part.index());
        TableBuilder<Part> table = parts("hangers", "Cable nodes and hangers", spans, SpatialSpan::hangers)
                .count("hanger", part -> part.index() + 1)
                .number("x", LENGTH, part -> node.apply(part).x())
                .number("y", LENGTH, part -> node.apply(part).y())
                .number("z", LENGTH, part -> node.apply(part).z());
        return hangerColumns(table, part -> spans.get(part.span()).hangers().get(part.index()))
                .build();
    }

    private static Table segments(List<SpatialSpan> spans) {
        TableBuilder<Part> table = parts("segments", "Cable segments", spans, SpatialSpan::segments)
                .count("segment", part -> part.index() + 1);
        return segmentColumns(table, part -> spans.get(part.span()).segments().get(part.index()))
                .build();
    }

    private static Table iterations(List<SpatialSpan> spans) {
        Function<SpatialSpan, List<Double>> residuals =
                span -> span.history().orElseThrow().residuals();
        return parts("span_iterations", "Each span's miss over its chord", spans, residuals)
                .text(
                        "solver",
                        part -> spans.get(part.span()).history().orElseThrow().method())
                .count("iteration", Part::index)
                .number(
                        "residual",
                        NONE,
                        part -> residuals.apply(spans.get(part.span())).get(part.index()))
                .digits(3)
                .build();
    }

    private static TableBuilder<Part> parts(
            String name, String title, List<SpatialSpan> spans, Function<SpatialSpan, ? extends List<?>> items) {
        List<Part> rows = new ArrayList<>();
        for (int span = 0; span < spans.size(); span++) {
            for (int i = 0, count = items.apply(spans.get(span)).size(); i < count; i++) {
                rows.add(new Part(span, i));
            }
        }
        return Tables.of(name, title, rows).detail().count("span", part -> part.span() + 1);
    }

    private static <T> TableBuilder<T> shapeColumns(TableBuilder<T> table, Function<T, SpatialSpan> span) {
        return table.number("horizontal_force", FORCE, row -> span.apply(row).horizontalForce())
                .number("mid_span_z", LENGTH, row -> span.apply(row).midSpanZ())
                .optional("unstressed_length", LENGTH, row -> span.apply(row).unstressedLength());
    }

    private static <T> TableBuilder<T> forceColumns(TableBuilder<T> table, Function<T, SpatialSpan> span) {
        return table.number(
                        "transverse_force_start", FORCE, row -> span.apply(row).transverseForceStart())
                .number("transverse_force_end", FORCE, row -> span.apply(row).transverseForceEnd())
                .number("vertical_force_start", FORCE, row -> span.apply(row).verticalForceStart())
                .number("vertical_force_end", FORCE, row -> span.apply(row).verticalForceEnd());
    }

    private static <T> TableBuilder<T> hangerColumns(TableBuilder<T> table, Function<T, SpatialHanger> hanger) {
        return table.number("deck_y", LENGTH, row -> hanger.apply(row).foot().y())
                .number("deck_z", LENGTH, row -> hanger.apply(row).foot().z())
                .number("force", FORCE, row -> hanger.apply(row).force())
                .number("transverse_force", FORCE, row -> hanger.apply(row).transverseForce())
                .number("top_tension", FORCE, row -> hanger.apply(row).topTension())
                .optional("unstressed_length", LENGTH, row -> hanger.apply(row).unstressedLength());
    }

    private static <T> TableBuilder<T> segmentColumns(TableBuilder<T> table, Function<T, SpatialSegment> segment) {
        return table.optional(
                        "unstressed_length", LENGTH, row -> segment.apply(row).unstressedLength())
                .number("transverse_force", FORCE, row -> segment.apply(row).transverseForce())
                .number("vertical_force_start", FORCE, row -> segment.apply(row).verticalForceStart())
                .number("vertical_force_end", FORCE, row -> segment.apply(row).verticalForceEnd())
                .number("max_tension", FORCE, row -> segment.apply(row).maxTension());
    }

    private static <T> TableBuilder<T> girderSegmentColumns(
            TableBuilder<T> table, Function<T, GirderState.Segment> segment) {
        return table.number("compression", FORCE, row -> segment.apply(row).compression())
                .number("unstressed_length", LENGTH, row -> segment.apply(row).unstressedLength())
                .number("max_moment", MOMENT, row -> segment.apply(row).maxMoment());
    }

    private static <T> double largest(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).max().orElseThrow();
    }
}
