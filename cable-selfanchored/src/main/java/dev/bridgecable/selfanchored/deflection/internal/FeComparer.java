package dev.bridgecable.selfanchored.deflection.internal;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.Envelope;
import dev.bridgecable.selfanchored.deflection.Extreme;
import dev.bridgecable.selfanchored.deflection.LoadCase;
import dev.bridgecable.selfanchored.deflection.LoadCaseResult;
import java.util.ArrayList;
import java.util.List;

/** Repeats the theory's load cases and governing traffic in the nonlinear FE model. For one thread. */
public final class FeComparer {
    /** One figure both ways; an FE value below {@code negligible} is rounding. */
    public record Pair(double theory, double fe, double negligible) {}

    public record Figures(String name, Pair momentMax, Pair momentMin, Pair deflectionMax, Pair horizontalForce) {}

    /** Shorter beams would leave the stiffness matrix too ill-conditioned to trust. */
    private static final int MOST_BEAMS_A_SPAN = 2000;

    private static final int MOST_BEAM_SOLVES = 1_000_000;
    private static final int MOST_PAIRS = 100_000_000;
    private static final int SOLVES_AN_ENVELOPE = 4;

    /** A strain or a curvature times the main span below this is the FE model's rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    private final BayLayout layout;

    private final FeBridge model;
    private final List<Diagnostic> warnings = new ArrayList<>();

    public FeComparer(BayLayout layout, FeBridge.Details details) {
        this.layout = layout;

        model = Diagnostic.within(new Place("FE check", ""), () -> FeBridge.of(layout, details));
    }

    /** Refuses a bridge that lacks what the FE model needs, or for which it would be too much work. */
    public static void requireFit(FeBridge.Details details, BayLayout layout, List<LoadCase> loadCases, int envelopes) {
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
        long beams = 0;
        for (Bay bay : layout.bays()) {
            long count = (long) FeBridge.beams(bay, details.hangerSpacing());
            Limits.require("fe_check", "hanger panels in one span", count, MOST_BEAMS_A_SPAN);
            beams += count;
        }
        long solves = loadCases.size() + (long) SOLVES_AN_ENVELOPE * envelopes;
        Limits.require("fe_check", "FE beams, summed over all solves,", beams * solves, MOST_BEAM_SOLVES);
        long loads = loadCases.stream()
                .mapToLong(one -> one.points().size() + one.patches().size())
                .sum();

        Limits.require("fe_check", "pairs of a load and an FE beam", loads * beams, MOST_PAIRS);
    }

    public Figures compare(LoadCaseResult theory) {
        FeBridge.Loaded fe = solve(theory.loads());
        return new Figures(
                theory.name(),
                moment(theory.max(Quantity.MOMENT), fe, 1),
                moment(theory.min(Quantity.MOMENT), fe, -1),
                deflection(theory.max(Quantity.DEFLECTION), fe),
                force(theory.horizontalForce(), fe));
    }

    public Figures compare(Envelope theory) {
        Extreme sagging = theory.max(Quantity.MOMENT);
        Extreme hogging = theory.min(Quantity.MOMENT);
        Extreme lowest = theory.max(Quantity.DEFLECTION);
        Extreme tautest = theory.max(Quantity.HORIZONTAL_FORCE);
        return new Figures(
                theory.name(),
                moment(sagging.value(), solve(sagging.placement()), 1),
                moment(hogging.value(), solve(hogging.placement()), -1),
                deflection(lowest.value(), solve(lowest.placement())),
                force(tautest.value(), solve(tautest.placement())));
    }

    /** Returns the doubts of the solves so far. */
    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    private FeBridge.Loaded solve(LoadCase loads) {
        Place place = new Place("FE check of '" + loads.name() + "'", "fe_check");
        FeBridge.Loaded loaded = Diagnostic.within(place, () -> model.solve(loads));
        if (loaded.hasPushingHanger()) {
            warnings.add(Diagnostic.of("a hanger goes slack, but the model lets it push. Check the loads and dead_load.")
                    .at(place));
        }
        return loaded;
    }

    private Pair moment(double theory, FeBridge.Loaded fe, int sign) {
        Bay main = layout.mainSpan();
        return new Pair(
                theory, fe.extreme(Quantity.MOMENT, sign), NEGLIGIBLE * main.bendingStiffness() / main.length());
    }

    private Pair deflection(double theory, FeBridge.Loaded fe) {
        return new Pair(
                theory,
                fe.extreme(Quantity.DEFLECTION, 1),
                NEGLIGIBLE * layout.mainSpan().length());
    }

    private Pair force(double theory, FeBridge.Loaded fe) {
        return new Pair(
                theory,
                fe.liveForce(),
                NEGLIGIBLE * layout.wire().modulus() * layout.wire().area());
    }
}
