package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Safety;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A main cable's tables, key figures and checks, in any of its states and for any kind of bridge. */
public final class SpanReport {
    /** A span's keys in a state that fixes no lengths. */
    public static final Keys<SpanState> HUNG =
            Keys.of(SpanState.class).without("unstressed_length", "diameter", "segments");

    /** The spans in one state. The name of a bridge's only state is empty. */
    public record Stated(String name, List<SpanState> spans) {
        public Place place(Place inner) {
            return new Place(name, "").then(inner);
        }
    }

    private SpanReport() {}

    public static Table spans(String name, String title, List<Stated> states, Keys<SpanState> keys) {
        return byState(name, title, states, Stated::name, Stated::spans)
                .count("span", Numbered::number)
                .columns(Numbered::item, keys.without("max_tension", "transverse_force_start", "transverse_force_end"))
                .build();
    }

    /** Starts a table of the clamps' places. */
    public static TableBuilder<Numbered<Numbered<SpanState.Hanger>>> nodes(
            String name, String title, List<Stated> states) {
        return byState(name, title, states, Stated::name, state -> Numbered.flatten(state.spans, SpanState::hangers))
                .detail()
                .count("span", row -> row.item().groupNumber())
                .count("node", row -> row.item().number())
                .columns(row -> row.item().item(), Keys.of(SpanState.Hanger.class), "name")
                .columns(
                        row -> states.get(row.group())
                                .spans
                                .get(row.item().group())
                                .nodes()
                                .get(row.item().index()),
                        isSpatial(states.get(0).spans)
                                ? Keys.of(Point.class)
                                : Keys.of(Point.class).without("y"));
    }

    /** Returns the same with their hangers. */
    public static Table hangers(String name, String title, List<Stated> states) {
        Keys<SpanState.Hanger> keys = Keys.of(SpanState.Hanger.class).without("name", "unstressed_length");
        return nodes(name, title, states)
                .optional(
                        "hanger_unstressed_length",
                        LENGTH,
                        row -> row.item().item().unstressedLength())
                .columns(
                        row -> row.item().item(),
                        isSpatial(states.get(0).spans) ? keys : keys.without("deck_y", "deck_z"))
                .build();
    }

    /** Starts a table of each state's items; the stages' tables also name the stage. */
    public static <S, T> TableBuilder<Numbered<T>> byState(
            String name, String title, List<S> states, Function<S, String> stage, Function<S, List<T>> items) {
        TableBuilder<Numbered<T>> table = Tables.of(name, title, Numbered.flatten(states, items));
        return name.startsWith("stage") ? table.text("stage", row -> stage.apply(states.get(row.group()))) : table;
    }

    static List<Table> finished(List<SpanState> spans) {
        List<Stated> one = List.of(new Stated("", spans));
        return spans.isEmpty()
                ? List.of()
                : List.of(
                        spans("finished_spans", "Finished state: spans", one, Keys.of(SpanState.class)),
                        Tables.indexed(
                                        "finished_span_forces",
                                        "Finished state: forces across the bridge, and tensions",
                                        isSpatial(spans) ? spans.size() : 0)
                                .count("span", i -> i + 1)
                                .columns(
                                        spans::get,
                                        Keys.of(SpanState.class),
                                        "transverse_force_start",
                                        "transverse_force_end",
                                        "max_tension")
                                .build(),
                        hangers("finished_nodes", "Finished state: nodes and hangers", one),
                        Tables.of(
                                        "finished_segments",
                                        "Finished state: segments",
                                        Numbered.flatten(spans, SpanState::segments))
                                .detail()
                                .count("span", Numbered::groupNumber)
                                .count("segment", Numbered::number)
                                .columns(Numbered::item, Keys.of(SpanState.Segment.class))
                                .build(),
                        Tables.of(
                                        "span_iterations",
                                        "Each span's miss over its chord",
                                        Numbered.flatten(
                                                spans,
                                                span -> span.history()
                                                        .map(History::residuals)
                                                        .orElse(List.of())))
                                .detail()
                                .count("span", Numbered::groupNumber)
                                .text(
                                        "solver",
                                        row -> spans.get(row.group())
                                                .history()
                                                .orElseThrow()
                                                .method())
                                .count("iteration", Numbered::index)
                                .number("residual", NONE, Numbered::item)
                                .digits(3)
                                .build());
    }

    static boolean isSpatial(List<SpanState> spans) {
        return !spans.isEmpty() && spans.get(0).transverseForceStart().isPresent();
    }

    /** Returns the index of the span that reaches farthest along x. */
    public static int longest(List<SpanState> spans) {
        return Collections.max(
                IntStream.range(0, spans.size()).boxed().toList(),
                Comparator.comparingDouble(
                        i -> spans.get(i).end().x() - spans.get(i).start().x()));
    }

    static Place place(Numbered<SpanState.Hanger> row) {
        return Place.hanger(row.group(), row.index(), row.item().name());
    }

    static void addFigures(KeyFigure.Sheet sheet, List<SpanState> spans) {
        List<Integer> indices = IntStream.range(0, spans.size()).boxed().toList();
        int main = longest(spans);
        Function<Integer, String> span = i -> Place.span(i).label();
        sheet.add("Sag", spans.get(main).sag(), LENGTH, span.apply(main));
        if (isSpatial(spans)) {
            sheet.add("Cable's mid-span level", spans.get(main).midSpanZ(), LENGTH, span.apply(main));
        }
        sheet.add("Horizontal force of one cable", spans.get(main).horizontalForce(), FORCE, span.apply(main))
                .greatest(
                        "Largest cable tension",
                        FORCE,
                        indices,
                        i -> spans.get(i).maxTension(),
                        span)
                .greatest(
                        "Largest cable stress",
                        STRESS,
                        indices,
                        i -> spans.get(i).maxStress(),
                        span);
        if (spans.get(0).cutLength().isPresent()) {
            sheet.add(
                    "Unstressed length of one cable",
                    spans.stream().mapToDouble(SpanState::unstressedLength).sum(),
                    LENGTH,
                    "anchor to anchor");
        }
        sheet.greatest(
                "Largest hanger tension",
                FORCE,
                Numbered.flatten(spans, SpanState::hangers),
                row -> row.item().topTension(),
                row -> place(row).label());
    }

    /** Judges one span and its hangers in the worst of some states, of which the first is the finished one and the rest are of erection. */
    static void judge(Review review, List<Stated> states, int index, double run, Safety safety) {
        SpanState finished = states.get(0).spans.get(index);
        strength(review, states.subList(0, 1), index, safety);
        if (states.size() > 1) {
            strength(review, states.subList(1, states.size()), index, safety.inErection());
        }
        CableWarnings.deepSag(review, index, finished.sag(), run);
        CableWarnings.nearSlack(
                review,
                i -> Place.hanger(index, i, finished.hangers().get(i).name()),
                finished.hangers().stream().mapToDouble(SpanState.Hanger::force).toArray());
    }

    private static void strength(Review review, List<Stated> states, int index, Safety safety) {
        SpanState finished = states.get(0).spans.get(index);
        Stated worst = Collections.max(
                states,
                Comparator.comparingDouble(state -> state.spans.get(index).maxTension()));
        CableWarnings.tension(
                review,
                "main cable",
                worst.place(Place.span(index)),
                finished.section(),
                worst.spans.get(index).maxTension(),
                safety.cable());
        List<SpanState.Hanger> hangers = List.copyOf(finished.hangers());
        IntFunction<Place> place = i -> Place.hanger(index, i, hangers.get(i).name());
        int count = hangers.size();
        if (count > 0 && hangers.get(0).section().isEmpty()) {
            review.omit("Hangers that are given as forces, with no section", CableWarnings.safetyOf("hanger"));
        } else {
            double[] tensions = states.stream()
                    .flatMap(state -> state.spans.get(index).hangers().stream())
                    .mapToDouble(SpanState.Hanger::topTension)
                    .toArray();
            CableWarnings.tensions(
                    review,
                    "hanger",
                    tensions.length,
                    k -> states.get(k / count).place(place.apply(k % count)),
                    k -> hangers.get(k % count).section().orElseThrow(),
                    k -> tensions[k],
                    safety.hanger());
        }
    }
}
