package dev.bridgecable.selfanchored.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.report.CheckReport;
import dev.bridgecable.internal.report.GirderTables;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.SelfAnchoredState;
import dev.bridgecable.selfanchored.SelfAnchoredSupport;
import dev.bridgecable.selfanchored.SpatialHanger;
import dev.bridgecable.selfanchored.SpatialSegment;
import dev.bridgecable.selfanchored.SpatialSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A result as tables. */
public final class SelfAnchoredTables {
    /** A part of a span; both count from 0. */
    private record Part(int span, int index) {}

    private SelfAnchoredTables() {}

    public static List<Table> all(SelfAnchoredResult result) {
        SelfAnchoredState state = result.finished();
        List<SpatialSpan> spans = state.spans();
        List<Table> tables = new ArrayList<>(summaries(state));
        tables.add(Tables.closure(Map.of("finished", state.closure())));
        tables.addAll(CheckReport.tables(result.zeroDisplacement()));
        tables.add(supports(result.bridge()));
        tables.add(hangers(spans));
        tables.add(segments(spans));
        tables.addAll(GirderTables.details(DeadLoadState.of(state.balance())));
        result.history().ifPresent(history -> {
            tables.add(Tables.history("coupling", "Horizontal force in each pass", history, FORCE));
            tables.add(iterations(spans));
        });
        return List.copyOf(tables);
    }

    public static List<Table> summaries(SelfAnchoredState state) {
        List<SpatialSpan> spans = state.spans();
        List<Table> tables = new ArrayList<>();
        tables.add(spans("spans", "Finished cable, one of the two", spans, SelfAnchoredKeys.SPAN_SHAPE));
        tables.add(spans("span_forces", "Cable forces at the supports", spans, SelfAnchoredKeys.SPAN_FORCES));
        tables.addAll(GirderTables.summaries(DeadLoadState.of(state.balance())));
        return tables;
    }

    public static Table span(SpatialSpan span) {
        return Tables.of("span", "Span", List.of(span))
                .columns(SelfAnchoredKeys.SPAN)
                .build();
    }

    public static Table hanger(SpatialHanger hanger) {
        return Tables.of("hanger", "Hanger", List.of(hanger))
                .columns(SelfAnchoredKeys.HANGER)
                .build();
    }

    public static Table segment(SpatialSegment segment) {
        return Tables.of("segment", "Segment", List.of(segment))
                .columns(SelfAnchoredKeys.SEGMENT)
                .build();
    }

    private static Table spans(String name, String title, List<SpatialSpan> spans, Keys<SpatialSpan> keys) {
        return Tables.indexed(name, title, spans.size())
                .count("span", i -> i + 1)
                .columns(spans::get, keys)
                .build();
    }

    private static Table supports(SelfAnchoredBridge bridge) {
        return Tables.of("supports", "Supports, as given", bridge.supports())
                .detail()
                .text("name", SelfAnchoredSupport::name)
                .columns(SelfAnchoredSupport::point, Keys.POINT)
                .optional("base_z", LENGTH, SelfAnchoredSupport::baseZ)
                .build();
    }

    private static Table hangers(List<SpatialSpan> spans) {
        return parts("hangers", "Cable nodes and hangers", spans, SpatialSpan::hangers)
                .count("hanger", part -> part.index() + 1)
                .columns(
                        part -> spans.get(part.span())
                                .hangers()
                                .get(part.index())
                                .name(),
                        Keys.NAME_IF_ANY)
                .columns(part -> spans.get(part.span()).nodes().get(part.index()), Keys.POINT)
                .columns(part -> spans.get(part.span()).hangers().get(part.index()), SelfAnchoredKeys.HANGER)
                .build();
    }

    private static Table segments(List<SpatialSpan> spans) {
        return parts("segments", "Cable segments", spans, SpatialSpan::segments)
                .count("segment", part -> part.index() + 1)
                .columns(part -> spans.get(part.span()).segments().get(part.index()), SelfAnchoredKeys.SEGMENT)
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
}
