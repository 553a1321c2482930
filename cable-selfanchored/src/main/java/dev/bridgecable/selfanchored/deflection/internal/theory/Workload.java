package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.internal.traffic.TrafficJob;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.structure.Loads;
import java.util.List;

/** Refuses absurd work before any of it is done. */
public final class Workload {
    private static final long MOST_ROWS = 2_000_000;
    private static final long MOST_LOADS = 100_000;

    /** Evaluations of a closed form: about a minute's work. */
    private static final long MOST_EVALUATIONS = 2_000_000_000L;

    /** Factoring a span and solving it once, in evaluations. */
    private static final int ONE_SOLVE = 100;

    private Workload() {}

    public static void check(BayLayout layout, int divisions, List<Loads> cases, int lines, List<TrafficJob> traffic) {
        Limits.require("load_cases", "load cases", cases.size(), Limits.JOBS);
        Limits.require("influence_lines", "influence lines", lines, Limits.JOBS);
        Limits.require("traffic", "envelopes", traffic.size(), Limits.JOBS);
        int spans = layout.bays().size();
        long stations = spans * (divisions + 1L);
        Limits.require("divisions", "rows of results", stations * (cases.size() + lines + traffic.size()), MOST_ROWS);

        double evaluations = 0;
        for (Loads loads : cases) {
            Limits.require(
                    "load_cases",
                    "loads in one case",
                    loads.points().size() + loads.patches().size(),
                    MOST_LOADS);
            double sources =
                    loads.points().size() + 2.0 * spans * loads.patches().size();
            evaluations += (3.0 * divisions + ONE_SOLVE) * (sources + spans);
        }
        for (TrafficJob one : traffic) {
            evaluations += (3.0 * stations + spans + 2) * 2 * one.applied().work();
        }
        if (evaluations > MOST_EVALUATIONS) {
            throw Diagnostic.of(
                            "this asks for about {} evaluations, over the limit of {}. Use fewer divisions, loads or"
                                    + " vehicles, or split the model.",
                            Numbers.significant(evaluations, 2),
                            MOST_EVALUATIONS)
                    .about("divisions", divisions)
                    .invalid();
        }
    }
}
