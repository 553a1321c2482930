package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Limits;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.FeBridge;
import java.util.List;

/** What the nonlinear FE model needs beyond the theory's own input. Immutable. */
public final class FeCheck {
    private static final double RIGID = Double.POSITIVE_INFINITY;

    /** Shorter beams would leave the stiffness matrix too ill-conditioned to trust. */
    private static final int MOST_BEAMS_A_SPAN = 2000;

    private static final int MOST_BEAM_SOLVES = 1_000_000;
    private static final int MOST_PAIRS = 100_000_000;
    private static final int SOLVES_AN_ENVELOPE = 4;

    final FeBridge.Details details;

    private FeCheck(double spacing, double hanger, double vertical, double horizontal) {
        details = new FeBridge.Details(spacing, hanger, vertical, horizontal);
    }

    /**
     * Returns a check with rigid hangers and with tower tops that are rigid along z and free along x, as in the theory.
     *
     * @param spacing of the hangers [length]; each suspended span gets the nearest whole number of equal panels
     */
    public static FeCheck ofHangerSpacing(double spacing) {
        return new FeCheck(Checks.positive("hanger_spacing", spacing, LENGTH), RIGID, RIGID, 0);
    }

    /** Makes the hangers elastic, by their E [force/length²] and the area of all those at one x [length²]. */
    public FeCheck withHanger(double modulus, double area) {
        double stiffness = Checks.positive("modulus", modulus, STRESS) * Checks.positive("area", area, AREA);
        return new FeCheck(details.hangerSpacing(), stiffness, details.towerVertical(), details.towerHorizontal());
    }

    /** Sets each tower top's stiffness along z [force/length]. */
    public FeCheck withTowerVerticalStiffness(double stiffness) {
        Checks.positiveOrInfinite("vertical_stiffness", stiffness, FORCE_PER_LENGTH);
        return new FeCheck(details.hangerSpacing(), details.hangerStiffness(), stiffness, details.towerHorizontal());
    }

    /** Sets each tower top's stiffness along x [force/length]. */
    public FeCheck withTowerHorizontalStiffness(double stiffness) {
        Checks.notNegative("horizontal_stiffness", stiffness, FORCE_PER_LENGTH);
        return new FeCheck(details.hangerSpacing(), details.hangerStiffness(), details.towerVertical(), stiffness);
    }

    /** Refuses a bridge that lacks what the FE model needs, or for which it would be too much work. */
    void requireFit(BayLayout layout, int divisions, List<LoadCase> loadCases, int envelopes) {
        if (layout.deadHorizontalForce().isEmpty() || layout.wire().weight().isEmpty()) {
            throw Problem.of(
                            "fe_check needs {}, for the dead-load state that it starts from. Give it.",
                            layout.deadHorizontalForce().isEmpty() ? "dead_load" : "cable.weight")
                    .about("fe_check")
                    .invalid();
        }
        if (loadCases.isEmpty() && envelopes == 0) {
            throw Problem.of("fe_check has nothing to compare. Add a load case or traffic.")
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
        long loads = loadCases.stream().mapToLong(LoadCase::count).sum();
        long places = beams + (long) divisions * layout.bays().size();
        Limits.require("fe_check", "pairs of a load and an FE beam or station", loads * places, MOST_PAIRS);
    }

    @Override
    public String toString() {
        return "FeCheck[hangerSpacing=" + details.hangerSpacing() + "]";
    }
}
