package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.BENDING_STIFFNESS;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.report.Stacked;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.InfluenceCurve;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The keys, tables and key figures that are deflection theory's own. */
final class DeflectionReport {
    /** The girder's response to a load case, or to a traffic. */
    private record Response(String name, ToDoubleFunction<Quantity> max, ToDoubleFunction<Quantity> min) {
        static List<Response> ofCases(DeflectionResult result) {
            return result.loadCases().stream()
                    .map(one -> new Response(one.name(), one::max, one::min))
                    .toList();
        }

        static List<Response> ofTraffic(DeflectionResult result) {
            return result.envelopes().stream()
                    .map(one -> new Response(
                            one.name(),
                            quantity -> one.max(quantity).value(),
                            quantity -> one.min(quantity).value()))
                    .toList();
        }

        double of(Quantity quantity, int sign) {
            return (sign > 0 ? max : min).applyAsDouble(quantity);
        }
    }

    private static final Keys<DeflectionResult> CABLE = Keys.<DeflectionResult>of()
            .number("ls", LENGTH, DeflectionResult::ls)
            .number("lt", LENGTH, DeflectionResult::lt)
            .optional("dead_horizontal_force", FORCE, DeflectionResult::deadHorizontalForce);
    private static final Keys<Response> FORCES = extremes(Quantity.HORIZONTAL_FORCE);
    private static final Keys<LoadCaseResult> LOAD_CASE = Keys.<LoadCaseResult>of()
            .text("name", LoadCaseResult::name)
            .number("horizontal_force", FORCE, LoadCaseResult::horizontalForce)
            .values("reaction", FORCE, LoadCaseResult::reactions)
            .including(
                    one -> new Response(one.name(), one::max, one::min),
                    extremes(Quantity.MOMENT, Quantity.SHEAR, Quantity.DEFLECTION))
            .objects("spans", LoadCaseResult::spans, Keys.of(SpanResponse.class))
            .object("closure", LoadCaseResult::closure, Keys.of(Closure.class))
            .object("history", LoadCaseResult::history, Keys.of(History.class));

    private DeflectionReport() {}

    static Data data(DeflectionResult result) {
        return CABLE.data(result)
                .with("load_cases", result.loadCases(), LOAD_CASE::data)
                .with("influence_lines", result.influenceLines(), InfluenceCurve::data)
                .with("envelopes", result.envelopes(), (Envelope envelope) -> data(result.bridge(), envelope))
                .with("fe_check", result.feCheck(), Data::of)
                .with("closure", Data.of(result.closure()));
    }

    /** The theory's files have an envelope's stations by span, as arrays. */
    private static Data data(DeflectionBridge bridge, Envelope envelope) {
        Data data = envelope.data();
        Data[] spans = new Data[bridge.layout().bays().size()];
        for (int sign : SummaryFigure.SIGNS) {
            data = data.with(
                            Quantity.HORIZONTAL_FORCE.key(sign),
                            FORCE,
                            envelope.peak(Measure.horizontalForce(), sign).value())
                    .with(
                            Quantity.REACTION.key(sign),
                            FORCE,
                            bridge.layout().piers().stream()
                                    .map(pier -> envelope.peak(Measure.reaction(pier.name()), sign)
                                            .value())
                                    .toList());
            List<SpanResponse> side = SpanResponse.of(
                    bridge.layout(),
                    bridge.lines().divisions(),
                    measure -> envelope.peak(measure, sign).value());
            Arrays.setAll(
                    spans,
                    i -> (sign > 0 ? Data.NONE.with("x", LENGTH, side.get(i).x()) : spans[i])
                            .with(Quantity.MOMENT.key(sign), MOMENT, side.get(i).moment())
                            .with(Quantity.SHEAR.key(sign), FORCE, side.get(i).shear())
                            .with(
                                    Quantity.DEFLECTION.key(sign),
                                    LENGTH,
                                    side.get(i).deflection()));
        }
        return data.with("spans", List.of(spans));
    }

    static List<Table> tables(DeflectionResult result) {
        BayLayout layout = result.bridge().layout();
        Stacked<LoadCaseResult> cases = new Stacked<>("name", result.loadCases(), LoadCaseResult::name);
        Function<Function<SpanResponse, List<Double>>, ToDoubleFunction<Numbered<Numbered<Double>>>> station = values ->
                row -> values.apply(cases.of(row).spans().get(row.item().group()))
                        .get(row.item().index());
        return List.of(
                Tables.of("cable", "Cable", List.of(result))
                        .text(
                                "anchorage",
                                one -> one.bridge().anchorage().name().toLowerCase(Locale.ROOT))
                        .columns(CABLE)
                        .build(),
                summary(result.loadCases()),
                Tables.of("envelope_cable", "Envelopes: the cable's live force", Response.ofTraffic(result))
                        .text("traffic", Response::name)
                        .columns(FORCES)
                        .build(),
                spans(layout),
                cases.table("reactions", "Bearing forces of each case", LoadCaseResult::reactions)
                        .detail()
                        .text("support", row -> layout.piers().get(row.index()).name())
                        .number("reaction", FORCE, Numbered::item)
                        .build(),
                cases.table(
                                "stations",
                                "The girder under each case",
                                one -> Numbered.flatten(one.spans(), SpanResponse::x))
                        .detail()
                        .count("span", row -> row.item().groupNumber())
                        .number("x", LENGTH, row -> row.item().item())
                        .number("moment", MOMENT, station.apply(SpanResponse::moment))
                        .number("shear", FORCE, station.apply(SpanResponse::shear))
                        .number("deflection", LENGTH, station.apply(SpanResponse::deflection))
                        .build());
    }

    static Table summary(List<LoadCaseResult> cases) {
        return Tables.of("load_cases", "Load cases: extremes along the girder", cases)
                .columns(LOAD_CASE)
                .build();
    }

    static Table spans(BayLayout layout) {
        List<Bay> bays = layout.bays();
        return Tables.indexed("spans", "Spans", bays.size())
                .detail()
                .count("span", i -> i + 1)
                .text("from", i -> layout.piers().get(i).name())
                .text("to", i -> layout.piers().get(i + 1).name())
                .number("length", LENGTH, i -> bays.get(i).length())
                .optional(
                        "sag",
                        LENGTH,
                        i -> Numbers.when(bays.get(i).sag() != 0, bays.get(i).sag()))
                .optional(
                        "camber",
                        LENGTH,
                        i -> Numbers.when(bays.get(i).camber() != 0, bays.get(i).camber()))
                .number("bending_stiffness", BENDING_STIFFNESS, i -> bays.get(i).bendingStiffness())
                .text(
                        "axial_term",
                        i -> List.of("-H", "0", "+H").get(bays.get(i).axialSign() + 1))
                .build();
    }

    static Table anchorages(DeflectionResult self, DeflectionResult earth) {
        List<List<Response>> both = Stream.of(self, earth)
                .map(one -> Stream.concat(Response.ofCases(one).stream(), Response.ofTraffic(one).stream())
                        .toList())
                .toList();
        Function<Integer, Response> row = i -> both.get(i % 2).get(i / 2);
        return Tables.indexed(
                        "compare_anchorages",
                        "Self-anchored beside earth-anchored",
                        2 * both.get(0).size())
                .text("name", i -> row.apply(i).name)
                .text("anchorage", i -> i % 2 == 0 ? "self" : "earth")
                .number("horizontal_force", FORCE, i -> row.apply(i).of(Quantity.HORIZONTAL_FORCE, 1))
                .columns(row, extremes(Quantity.MOMENT, Quantity.DEFLECTION).without("deflection_min"))
                .build();
    }

    /** All but the first are changes from the dead-load state. */
    static List<KeyFigure> figures(DeflectionResult result) {
        KeyFigure.Sheet sheet = new KeyFigure.Sheet();
        result.deadHorizontalForce()
                .ifPresent(force -> sheet.add("Horizontal force under dead load", force, FORCE, ""));
        add(sheet, "a load case", Response.ofCases(result));
        add(sheet, "traffic", Response.ofTraffic(result));
        return sheet.list();
    }

    private static void add(KeyFigure.Sheet sheet, String cause, List<Response> responses) {
        sheet.largest(
                "Horizontal force from " + cause,
                FORCE,
                responses,
                one -> Numbers.larger(one.of(Quantity.HORIZONTAL_FORCE, 1), one.of(Quantity.HORIZONTAL_FORCE, -1)),
                Response::name);
        for (Quantity quantity : List.of(Quantity.MOMENT, Quantity.DEFLECTION)) {
            sheet.greatest(
                            "Greatest " + quantity.key() + " from " + cause,
                            quantity.dimension(),
                            responses,
                            one -> one.of(quantity, 1),
                            Response::name)
                    .least(
                            "Least " + quantity.key() + " from " + cause,
                            quantity.dimension(),
                            responses,
                            one -> one.of(quantity, -1),
                            Response::name);
        }
    }

    private static Keys<Response> extremes(Quantity... quantities) {
        Keys<Response> keys = Keys.of();
        for (SummaryFigure figure : SummaryFigure.of(false, quantities)) {
            keys = keys.number(
                    figure.key(), figure.quantity().dimension(), one -> one.of(figure.quantity(), figure.sign()));
        }
        return keys;
    }
}
