package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.report.KeyFigure;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.SpanResponse;
import dev.bridgecable.selfanchored.deflection.internal.theory.Stations;
import java.util.List;
import java.util.stream.Stream;

/** The key figures of deflection theory. All but the first are changes from the dead-load state. */
public final class DeflectionFigures {
    /** The girder's response to a load case, or one side of an envelope. */
    private record Response(String name, List<SpanResponse> spans, double horizontalForce) {}

    private DeflectionFigures() {}

    public static List<KeyFigure> of(DeflectionResult result) {
        KeyFigure.Sheet sheet = new KeyFigure.Sheet();
        result.deadHorizontalForce()
                .ifPresent(force -> sheet.add("Horizontal force under dead load", force, FORCE, ""));
        add(
                sheet,
                "a load case",
                result.loadCases().stream()
                        .map(one -> new Response(one.name(), one.spans(), one.horizontalForce()))
                        .toList());
        add(
                sheet,
                "traffic",
                result.envelopes().stream()
                        .flatMap(one -> Stream.of(
                                new Response(
                                        one.name(),
                                        one.spansMax(),
                                        one.max(Quantity.HORIZONTAL_FORCE).value()),
                                new Response(
                                        one.name(),
                                        one.spansMin(),
                                        one.min(Quantity.HORIZONTAL_FORCE).value())))
                        .toList());
        return sheet.list();
    }

    private static void add(KeyFigure.Sheet sheet, String cause, List<Response> responses) {
        sheet.largest("Horizontal force from " + cause, FORCE, responses, Response::horizontalForce, Response::name)
                .greatest(
                        "Greatest moment from " + cause,
                        MOMENT,
                        responses,
                        one -> Stations.extreme(one.spans, Quantity.MOMENT, 1),
                        Response::name)
                .least(
                        "Least moment from " + cause,
                        MOMENT,
                        responses,
                        one -> Stations.extreme(one.spans, Quantity.MOMENT, -1),
                        Response::name)
                .greatest(
                        "Greatest deflection from " + cause,
                        LENGTH,
                        responses,
                        one -> Stations.extreme(one.spans, Quantity.DEFLECTION, 1),
                        Response::name)
                .least(
                        "Least deflection from " + cause,
                        LENGTH,
                        responses,
                        one -> Stations.extreme(one.spans, Quantity.DEFLECTION, -1),
                        Response::name);
    }
}
