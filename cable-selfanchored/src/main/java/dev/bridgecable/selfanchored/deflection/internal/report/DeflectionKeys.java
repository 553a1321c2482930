package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.dimension;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.key;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.History;
import dev.bridgecable.report.Keys;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.Effect;
import dev.bridgecable.selfanchored.deflection.Envelope;
import dev.bridgecable.selfanchored.deflection.Extreme;
import dev.bridgecable.selfanchored.deflection.FeCheckResult;
import dev.bridgecable.selfanchored.deflection.InfluenceLine;
import dev.bridgecable.selfanchored.deflection.LoadCaseResult;
import dev.bridgecable.selfanchored.deflection.PatchLoad;
import dev.bridgecable.selfanchored.deflection.PointLoad;
import dev.bridgecable.selfanchored.deflection.SpanResponse;
import dev.bridgecable.selfanchored.deflection.internal.theory.Stations;
import java.util.List;

/** The keys of deflection theory's results. */
public final class DeflectionKeys {
    private record Bounds(SpanResponse upper, SpanResponse lower) {}

    private interface Extremes<T> {
        double of(T result, Quantity quantity, int sign);
    }

    static final List<Integer> SIGNS = List.of(1, -1);

    static final Keys<PointLoad> POINT =
            Keys.<PointLoad>of().number("x", LENGTH, PointLoad::x).number("force", FORCE, PointLoad::force);

    static final Keys<PatchLoad> PATCH = Keys.<PatchLoad>of()
            .number("from", LENGTH, PatchLoad::from)
            .number("to", LENGTH, PatchLoad::to)
            .number("load", FORCE_PER_LENGTH, PatchLoad::load);

    private static final Keys<SpanResponse> STATIONS =
            Keys.<SpanResponse>of().values("x", LENGTH, span -> list(span.x()));

    static final Keys<LoadCaseResult> LOAD_CASE = Keys.<LoadCaseResult>of()
            .text("name", LoadCaseResult::name)
            .number("horizontal_force", FORCE, LoadCaseResult::horizontalForce)
            .values("reaction", FORCE, result -> list(result.reactions()))
            .including(result -> result, extremes(Stations.QUANTITIES, DeflectionKeys::extreme))
            .objects("spans", LoadCaseResult::spans, STATIONS.including(span -> span, alongGirder("")))
            .object("closure", LoadCaseResult::closure, Keys.of(Closure.class))
            .object("history", LoadCaseResult::history, Keys.of(History.class));

    private static final Keys<Effect> SIDE = Keys.<Effect>of()
            .text("side", effect -> effect.isLeftOfSection() ? "left" : "right")
            .when(effect -> effect.quantity() == Quantity.SHEAR);

    private static final Keys<InfluenceLine> LINE = Keys.<InfluenceLine>of()
            .text("quantity", line -> key(line.effect().quantity()))
            .optional("section", LENGTH, line -> line.effect().x())
            .includingOptional(
                    line -> line.effect().support(), Keys.<String>of().text("support", name -> name))
            .including(InfluenceLine::effect, SIDE)
            .values("x", LENGTH, line -> list(line.x()))
            .values("ordinates", NONE, line -> list(line.ordinates()));

    private static final Keys<Extreme> PLACEMENT = Keys.<Extreme>of()
            .optional("station", LENGTH, extreme -> extreme.effect().x())
            .including(Extreme::effect, SIDE)
            .objects("points", extreme -> extreme.placement().points(), POINT)
            .objects("patches", extreme -> extreme.placement().patches(), PATCH);

    private static final Keys<Bounds> BOUNDS = Keys.<Bounds>of()
            .including(Bounds::upper, STATIONS)
            .including(Bounds::upper, alongGirder("_max"))
            .including(Bounds::lower, alongGirder("_min"));

    static final Keys<Envelope> ENVELOPE = Keys.<Envelope>of()
            .text("name", Envelope::name)
            .including(envelope -> envelope, extremes(List.of(Quantity.HORIZONTAL_FORCE), DeflectionKeys::bound))
            .values("reaction_max", FORCE, envelope -> list(envelope.reactionsMax()))
            .values("reaction_min", FORCE, envelope -> list(envelope.reactionsMin()))
            .including(envelope -> envelope, extremes(Stations.QUANTITIES, DeflectionKeys::bound))
            .objects("spans", DeflectionKeys::bounds, BOUNDS)
            .object("governing", envelope -> envelope, placements());

    private static final Keys<FeCheckResult> FE_CHECK = Keys.<FeCheckResult>of()
            .objects("load_cases", FeCheckResult::loadCases, FeTables.COMPARISON)
            .objects("envelopes", FeCheckResult::envelopes, FeTables.COMPARISON);

    public static final Keys<DeflectionResult> RESULT = Keys.<DeflectionResult>of()
            .number("ls", LENGTH, DeflectionResult::ls)
            .number("lt", LENGTH, DeflectionResult::lt)
            .optional("dead_horizontal_force", FORCE, DeflectionResult::deadHorizontalForce)
            .objects("load_cases", DeflectionResult::loadCases, LOAD_CASE)
            .objects("influence_lines", DeflectionResult::influenceLines, LINE)
            .objects("envelopes", DeflectionResult::envelopes, ENVELOPE)
            .optionalObject("fe_check", DeflectionResult::feCheck, FE_CHECK)
            .object("closure", DeflectionResult::closure, Keys.of(Closure.class));

    private DeflectionKeys() {}

    static Extreme governing(Envelope envelope, Quantity quantity, int sign) {
        return sign > 0 ? envelope.max(quantity) : envelope.min(quantity);
    }

    private static double bound(Envelope envelope, Quantity quantity, int sign) {
        return governing(envelope, quantity, sign).value();
    }

    private static double extreme(LoadCaseResult result, Quantity quantity, int sign) {
        return sign > 0 ? result.max(quantity) : result.min(quantity);
    }

    private static Keys<SpanResponse> alongGirder(String suffix) {
        Keys<SpanResponse> keys = Keys.of();
        for (Quantity quantity : Stations.QUANTITIES) {
            keys = keys.values(
                    key(quantity) + suffix, dimension(quantity), span -> list(Stations.values(span, quantity)));
        }
        return keys;
    }

    private static <T> Keys<T> extremes(List<Quantity> quantities, Extremes<T> extremes) {
        Keys<T> keys = Keys.of();
        for (Quantity quantity : quantities) {
            for (int sign : SIGNS) {
                keys = keys.number(key(quantity, sign), dimension(quantity), one -> extremes.of(one, quantity, sign));
            }
        }
        return keys;
    }

    private static Keys<Envelope> placements() {
        Keys<Envelope> keys = Keys.of();
        for (Quantity quantity : Stations.QUANTITIES) {
            for (int sign : SIGNS) {
                keys = keys.object(key(quantity, sign), one -> governing(one, quantity, sign), PLACEMENT);
            }
        }
        return keys;
    }

    private static List<Bounds> bounds(Envelope envelope) {
        List<SpanResponse> upper = envelope.spansMax();
        List<SpanResponse> lower = envelope.spansMin();
        return new ComputedList<>(upper.size(), span -> new Bounds(upper.get(span), lower.get(span)));
    }

    private static List<Double> list(double[] values) {
        return new ComputedList<>(values.length, i -> values[i]);
    }
}
