package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.FeBridge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The theory beside a geometrically nonlinear FE model of the same bridge under the same loads. Immutable. */
public final class FeCheckResult {
    /** A strain or a curvature times the main span below this is the FE model's rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    private final BayLayout layout;
    private final double[] stations;
    private final List<FeComparison> loadCases = new ArrayList<>();
    private final List<FeComparison> envelopes = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    FeCheckResult(BayLayout layout, int divisions, FeCheck check, List<LoadCaseResult> cases, List<Envelope> traffic) {
        this.layout = layout;
        stations = layout.stations(divisions);
        FeBridge model = Problem.within(new Place("FE check", ""), () -> FeBridge.of(layout, check.details));
        for (LoadCaseResult theory : cases) {
            FeBridge.Loaded fe = solve(model, theory.loads());
            loadCases.add(new FeComparison(
                    theory.name(),
                    moment(SpanResponse.extreme(theory.spans(), Quantity.MOMENT, 1), fe, 1),
                    moment(SpanResponse.extreme(theory.spans(), Quantity.MOMENT, -1), fe, -1),
                    deflection(SpanResponse.extreme(theory.spans(), Quantity.DEFLECTION, 1), fe),
                    force(theory.horizontalForce(), fe)));
        }
        for (Envelope theory : traffic) {
            Extreme sagging = theory.max(Quantity.MOMENT);
            Extreme hogging = theory.min(Quantity.MOMENT);
            Extreme lowest = theory.max(Quantity.DEFLECTION);
            Extreme tautest = theory.max(Quantity.HORIZONTAL_FORCE);
            envelopes.add(new FeComparison(
                    theory.name(),
                    moment(sagging.value(), solve(model, sagging.placement()), 1),
                    moment(hogging.value(), solve(model, hogging.placement()), -1),
                    deflection(lowest.value(), solve(model, lowest.placement())),
                    force(tautest.value(), solve(model, tautest.placement()))));
        }
    }

    private FeBridge.Loaded solve(FeBridge model, LoadCase loads) {
        Place place = new Place("FE check of '" + loads.name() + "'", "fe_check");
        FeBridge.Loaded loaded = Problem.within(place, () -> model.solve(loads));
        if (loaded.hasPushingHanger()) {
            warnings.add(Problem.of("a hanger goes slack, but the model lets it push. Check the loads and dead_load.")
                    .at(place));
        }
        return loaded;
    }

    private FeValue moment(double theory, FeBridge.Loaded fe, int sign) {
        Bay main = layout.mainSpan();
        return new FeValue(theory, extreme(fe::moment, sign), NEGLIGIBLE * main.bendingStiffness() / main.length());
    }

    private FeValue deflection(double theory, FeBridge.Loaded fe) {
        return new FeValue(
                theory,
                extreme(fe::deflection, 1),
                NEGLIGIBLE * layout.mainSpan().length());
    }

    private FeValue force(double theory, FeBridge.Loaded fe) {
        return new FeValue(
                theory,
                fe.liveForce(),
                NEGLIGIBLE * layout.wire().modulus() * layout.wire().area());
    }

    private double extreme(DoubleUnaryOperator value, int sign) {
        return sign
                * Arrays.stream(stations)
                        .map(x -> sign * value.applyAsDouble(x))
                        .max()
                        .orElseThrow();
    }

    /** Returns one comparison for each load case. */
    public List<FeComparison> loadCases() {
        return List.copyOf(loadCases);
    }

    /** Returns one comparison for each traffic. */
    public List<FeComparison> envelopes() {
        return List.copyOf(envelopes);
    }

    List<FeComparison> comparisons() {
        return Stream.concat(loadCases.stream(), envelopes.stream()).toList();
    }

    List<Problem> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return FeTables.text(comparisons());
    }
}
