package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.structure.BeamInterior;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Group;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Repeats the theory's load cases and governing traffic in the nonlinear FE model. Its girder has no moment under dead load, so all values are live ones. For one thread. */
final class FeComparer {
    private static final int MOST_PANELS = 2000;
    private static final int MOST_PANEL_SOLVES = 1_000_000;
    private static final int MOST_LOADS = 20_000;
    private static final int SOLVES_AN_ENVELOPE = 4;

    /** A strain or a curvature times the main span below this is the FE model's rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    final Review review = new Review();
    private final BayLayout layout;
    private final FeMesh mesh;
    private final Equilibrium finished;

    FeComparer(BayLayout layout, FeCheck check) {
        this.layout = layout;
        mesh = new FeMesh(layout, check);
        finished = Diagnostic.within(new Place("FE check", ""), mesh::build);
    }

    /** Refuses a bridge that lacks what the FE model needs, or for which it would be too much work. */
    static void requireFit(FeCheck check, BayLayout layout, List<Loads> loadCases, int envelopes) {
        if (layout.deadHorizontalForce().isEmpty() || layout.wire().weight().isEmpty()) {
            throw Diagnostic.of(
                            "fe_check needs {}, for the dead-load state that it starts from. Give it.",
                            layout.deadHorizontalForce().isEmpty() ? "dead_load" : "cable.weight")
                    .about("fe_check")
                    .invalid();
        }
        if (loadCases.isEmpty() && envelopes == 0) {
            throw Diagnostic.of("fe_check has nothing to compare. Add a load case or traffic.")
                    .about("fe_check")
                    .invalid();
        }

        long panels = 0;
        for (Bay bay : layout.bays()) {
            long count = (long) FeMesh.panels(bay, check.hangerSpacing());
            Limits.require("fe_check", "hanger panels in one span", count, MOST_PANELS);
            panels += count;
        }
        Limits.require(
                "fe_check",
                "hanger panels, summed over all solves,",
                panels * (loadCases.size() + (long) SOLVES_AN_ENVELOPE * envelopes),
                MOST_PANEL_SOLVES);
        loadCases.forEach(loads ->
                Limits.require("fe_check", "loads in one case", loads.actions().size(), MOST_LOADS));
    }

    FeComparison compare(LoadCaseResult theory) {
        Loaded fe = solve(theory.loads());
        return compare(
                theory.name(),
                (quantity, sign) -> value(quantity, sign, sign > 0 ? theory.max(quantity) : theory.min(quantity), fe));
    }

    FeComparison compare(Envelope theory) {
        return compare(theory.name(), (quantity, sign) -> {
            Envelope.Peak peak = sign > 0 ? theory.max(quantity) : theory.min(quantity);
            return value(quantity, sign, peak.value(), solve(peak.placement()));
        });
    }

    private static FeComparison compare(String name, BiFunction<Quantity, Integer, FeValue> value) {
        return new FeComparison(
                name,
                value.apply(Quantity.MOMENT, 1),
                value.apply(Quantity.MOMENT, -1),
                value.apply(Quantity.DEFLECTION, 1),
                value.apply(Quantity.HORIZONTAL_FORCE, 1));
    }

    private Loaded solve(Loads loads) {
        Place place = new Place("FE check of '" + loads.name() + "'", "fe_check");
        Loaded loaded = Diagnostic.within(place, () -> Loaded.solve(finished, loads));
        List<Member> members = loaded.bridge().mesh().members();
        if (IntStream.range(0, members.size())
                .anyMatch(i -> members.get(i).group() == Group.HANGER
                        && loaded.solution().pullAtEnd(i).dot(loaded.solution().chord(i)) < 0)) {
            review.add(Diagnostic.of("a hanger goes slack, but the model lets it push. Check the loads and dead_load.")
                    .at(place));
        }
        return loaded;
    }

    /** Leaning hangers make Hp vary a little along the cable. */
    private FeValue value(Quantity quantity, int sign, double theory, Loaded fe) {
        Bay main = layout.mainSpan();
        double found = 0.0
                + switch (quantity) {
                    case MOMENT ->
                        sign
                                * fe.along(BeamInterior.MOMENT)
                                        .map(moment -> sign * moment)
                                        .max()
                                        .orElseThrow();
                    case DEFLECTION -> -fe.along(BeamInterior.DZ).min().orElseThrow();
                    default ->
                        fe.solution().pullAtStart(mesh.gaugedSegment).x()
                                - layout.deadHorizontalForce().orElseThrow();
                };
        double scale = quantity == Quantity.MOMENT
                ? main.bendingStiffness() / main.length()
                : quantity == Quantity.DEFLECTION
                        ? main.length()
                        : layout.wire().modulus() * layout.wire().area();
        return new FeValue(theory, found, Numbers.when(Math.abs(found) > NEGLIGIBLE * scale, theory / found - 1));
    }
}
