package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The key figures of deflection theory. All but the first are changes from the dead-load state. */
public final class DeflectionFigures {
    /** The girder's response to a load case, or to traffic. */
    private record Response(String name, ToDoubleFunction<Quantity> max, ToDoubleFunction<Quantity> min) {
        double horizontalForce() {
            double greatest = max.applyAsDouble(Quantity.HORIZONTAL_FORCE);
            double least = min.applyAsDouble(Quantity.HORIZONTAL_FORCE);
            return greatest >= -least ? greatest : least;
        }
    }

    private DeflectionFigures() {}

    public static List<KeyFigure> of(DeflectionResult result) {
        KeyFigure.Sheet sheet = new KeyFigure.Sheet();
        result.deadHorizontalForce()
                .ifPresent(force -> sheet.add("Horizontal force under dead load", force, FORCE, ""));
        add(
                sheet,
                "a load case",
                result.loadCases().stream()
                        .map(one -> new Response(one.name(), one::max, one::min))
                        .toList());
        add(
                sheet,
                "traffic",
                result.envelopes().stream()
                        .map(one -> new Response(
                                one.name(),
                                quantity -> one.max(quantity).value(),
                                quantity -> one.min(quantity).value()))
                        .toList());
        return sheet.list();
    }

    private static void add(KeyFigure.Sheet sheet, String cause, List<Response> responses) {
        sheet.largest("Horizontal force from " + cause, FORCE, responses, Response::horizontalForce, Response::name)
                .greatest(
                        "Greatest moment from " + cause,
                        MOMENT,
                        responses,
                        one -> one.max.applyAsDouble(Quantity.MOMENT),
                        Response::name)
                .least(
                        "Least moment from " + cause,
                        MOMENT,
                        responses,
                        one -> one.min.applyAsDouble(Quantity.MOMENT),
                        Response::name)
                .greatest(
                        "Greatest deflection from " + cause,
                        LENGTH,
                        responses,
                        one -> one.max.applyAsDouble(Quantity.DEFLECTION),
                        Response::name)
                .least(
                        "Least deflection from " + cause,
                        LENGTH,
                        responses,
                        one -> one.min.applyAsDouble(Quantity.DEFLECTION),
                        Response::name);
    }
}
